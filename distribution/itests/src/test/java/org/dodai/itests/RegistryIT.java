package org.dodai.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.inject.Inject;
import org.dodai.api.InputException;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/** The bundles in Felix, wired by Declarative Services. */
@RunWith(PaxExam.class)
public class RegistryIT {
    @Inject
    Engine engine;

    @Inject
    BundleContext context;

    @Configuration
    public Option[] bundles() throws IOException {
        List<Option> options = new ArrayList<>(List.of(
                CoreOptions.junitBundles(),
                CoreOptions.systemPackages("org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0.20"),
                // Jetty would otherwise listen on every interface.
                CoreOptions.frameworkProperty("org.apache.felix.http.require.config")
                        .value("true"),
                CoreOptions.systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level")
                        .value("WARN")));
        Product.files(Product.HOME.resolve("bundles"))
                .forEach(jar -> options.add(CoreOptions.bundle(jar.toUri().toString())));
        return options.toArray(Option[]::new);
    }

    @Test
    public void aStructureTypeComesAndGoesWithItsBundle() throws BundleException {
        runsTheWall();
        bundle("org.dodai.retainingwall").stop();
        String message = assertThrows(InputException.class, this::runsTheWall).getMessage();
        assertTrue(message, message.contains("\"gravity-wall\" is not installed") && message.contains("formula"));
        bundle("org.dodai.retainingwall").start();
        runsTheWall();
    }

    @Test
    public void soDoTheMethodsAndDistributions() throws BundleException {
        bundle("org.dodai.reliability").stop();
        String message = assertThrows(InputException.class, this::runsTheWall).getMessage();
        assertTrue(
                message,
                message.contains("\"lognormal\" is not installed")
                        && message.contains("\"reliability\" is not installed"));
        bundle("org.dodai.reliability").start();
        runsTheWall();
    }

    @Test
    public void noInternalPackageIsExported() {
        List<String> exported = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.dodai."))
                .flatMap(bundle -> bundle.adapt(BundleWiring.class).getCapabilities("osgi.wiring.package").stream())
                .map(capability ->
                        capability.getAttributes().get("osgi.wiring.package").toString())
                .filter(name -> !name.startsWith("org.dodai.api"))
                .sorted()
                .toList();
        assertEquals(
                List.of(
                        "org.dodai.cli",
                        "org.dodai.data",
                        "org.dodai.engine",
                        "org.dodai.pile",
                        "org.dodai.reinforcedwall",
                        "org.dodai.seismic",
                        "org.dodai.soil"),
                exported);
    }

    /** The factor is that of Sasaki, Enomoto and Nakajima's Table 2.6, and β is from an independent calculation. */
    private void runsTheWall() {
        Value results = engine.run(Case.of(Product.WALL)).data().at("results").orElseThrow();
        assertEquals(1.724, results.number("check", "checks", "static.sliding", "factor"), 0.0005);
        assertEquals(2.75921, results.number("reliability", "limit_states", "static.sliding", "beta"), 0.00001);
    }

    private Bundle bundle(String name) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }
}
