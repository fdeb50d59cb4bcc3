package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.data.DataReader;
import org.dodai.api.model.StructureType;
import org.dodai.launcher.EmbeddedFramework;
import org.dodai.testkit.StructureContract;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Every structure type that the product offers, as Declarative Services has wired it, under the test kit. */
class ContractIT {
    private static EmbeddedFramework dodai;

    @BeforeAll
    static void start() throws Exception {
        dodai = EmbeddedFramework.on(Product.HOME)
                .sharing("org.dodai.api", "org.dodai.api.*")
                .start();
    }

    @AfterAll
    static void stop() throws Exception {
        dodai.close();
    }

    @TestFactory
    Stream<DynamicTest> everyStructureTypeKeepsItsContract() throws Exception {
        List<StructureType> types = services(StructureType.class);
        assertThat(types).extracting(StructureType::id).contains("formula", "gravity-wall", "pile");
        Object[] readers = services(DataReader.class).toArray();
        return types.stream()
                .map(type -> DynamicTest.dynamicTest(
                        type.id(), StructureContract.of(type).with(readers)::verify));
    }

    private static <T> List<T> services(Class<T> role) throws InvalidSyntaxException {
        BundleContext context = dodai.context();
        return Stream.of(context.getAllServiceReferences(role.getName(), null))
                .map(reference -> role.cast(context.getService(reference)))
                .toList();
    }
}
