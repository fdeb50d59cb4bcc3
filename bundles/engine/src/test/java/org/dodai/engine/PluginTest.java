package org.dodai.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.Faulty;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.model.StructureType;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the engine makes of plug-ins, as far as that needs no framework. */
class PluginTest {
    @TempDir
    Path folder;

    @Test
    void whateverInputsThrowsTheTypeIsNamedAndTheRestRuns() {
        assertLeftOut(() -> Faulty.raise(new ServiceConfigurationError("no provider")), "no provider");
        assertLeftOut(() -> Faulty.raise(new IOException("no table")), "no table");
        assertLeftOut(() -> List.of(Input.flag("wet"), Input.text("wet")), "\"wet\" is declared twice");
        assertLeftOut(() -> List.of(Input.text("type")), "\"type\" is Dodai's own");
    }

    @Test
    void whateverAModelThrowsEndsOnlyItsCase() {
        for (Throwable thrown : List.of(new ServiceConfigurationError("no provider"), new IOException("no table"))) {
            Engine engine = Engine.of(List.of(new Faulty(List::of, thrown)));
            assertThatThrownBy(() -> engine.run(Case.of("case", "{dodai: 1, structure: {type: faulty}}")))
                    .isInstanceOf(AnalysisException.class)
                    .hasMessageContaining(thrown.toString());
        }
    }

    @Test
    void aCheckpointIsRefusedOnceAPluginIsRebuiltUnderItsOldVersion() throws Exception {
        Path jar = Files.writeString(folder.resolve("mine.jar"), "first build");
        Object family = new FromJar().define(Family.class, jar).getConstructor().newInstance();
        Engine engine = Engine.of(List.of(new Embankment(), family));
        RunOptions options = RunOptions.defaults().withCheckpoint(folder.resolve("checkpoint"));
        engine.run(Embankment.sample(), options);
        engine.run(Embankment.sample(), options);

        Files.writeString(jar, "second build");
        assertThatThrownBy(() -> engine.run(Embankment.sample(), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another build");
    }

    @Test
    void onAClassPathABindMethodIsCalledBeforeActivation() throws IOException {
        describe(Family.class, DistributionFamily.class, "");
        describe(
                Bound.class,
                StructureType.class,
                "<reference interface='%s' cardinality='1..n' bind='add'/>"
                        .formatted(DistributionFamily.class.getName()));
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
            thread.setContextClassLoader(loader);
            Catalog catalog = Engine.fromClassPath().catalog();
            assertThat(catalog.faults()).isEmpty();
            assertThat(catalog.describe("bound").title().english()).contains("given [mine]");
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private void describe(Class<?> component, Class<?> service, String references) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("OSGI-INF")).resolve(component.getSimpleName() + ".xml"),
                "<component><implementation class='%s'/><service><provide interface='%s'/></service>%s</component>"
                        .formatted(component.getName(), service.getName(), references));
    }

    private static void assertLeftOut(Supplier<List<Input<?>>> inputs, String reason) {
        Engine engine = Engine.of(List.of(new Embankment(), new Faulty(inputs, new IllegalStateException())));
        assertThat(engine.catalog().faults())
                .map(fault -> fault.reason().english())
                .singleElement()
                .asString()
                .contains("\"faulty\" is left out", reason);
        assertThat(engine.run(Embankment.sample()).verdict()).contains(true);
    }

    public static final class Family implements DistributionFamily {
        @Override
        public String id() {
            return "mine";
        }

        @Override
        public Text title() {
            return Text.plain("Mine");
        }

        @Override
        public Distribution create(Moments moments, Values inputs) {
            throw new UnsupportedOperationException();
        }
    }

    public static final class Bound implements StructureType {
        private final List<String> families = new ArrayList<>();
        private String title = "not activated";

        void add(DistributionFamily family) {
            families.add(family.id());
        }

        void activate() {
            title = "given " + families;
        }

        @Override
        public String id() {
            return "bound";
        }

        @Override
        public Text title() {
            return Text.plain(title);
        }

        @Override
        public List<Input<?>> inputs() {
            return List.of();
        }

        @Override
        public Model model(Values inputs) {
            throw new UnsupportedOperationException();
        }
    }

    /** Defines a class again, as if it had come from a jar. */
    private static final class FromJar extends SecureClassLoader {
        FromJar() {
            super(PluginTest.class.getClassLoader());
        }

        Class<?> define(Class<?> type, Path jar) throws IOException {
            try (InputStream in = getResourceAsStream(type.getName().replace('.', '/') + ".class")) {
                byte[] code = in.readAllBytes();
                return defineClass(
                        type.getName(),
                        code,
                        0,
                        code.length,
                        new CodeSource(jar.toUri().toURL(), new CodeSigner[0]));
            }
        }
    }
}
