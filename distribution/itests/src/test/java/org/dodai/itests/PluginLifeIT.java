package org.dodai.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.inject.Inject;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.Plugins;
import org.dodai.engine.RunOptions;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** A third party's bundle is installed, updated and removed while the framework runs, and while a study does. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class PluginLifeIT {
    private static final Case FORM = Case.of("beam", BeamJar.study("beam", "form"));
    private static final Case SAMPLED = Case.of("beam", BeamJar.study("beam", "monte-carlo, samples: 400000"));

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    @Inject
    Engine engine;

    @Inject
    Plugins plugins;

    @Inject
    BundleContext context;

    private interface Change {
        void make() throws Exception;
    }

    @Configuration
    public Option[] bundles() throws IOException {
        return new RegistryIT().bundles();
    }

    @After
    public void removeThePlugins() throws Exception {
        temporary.delete();
        plugins.load(List.of());
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getSymbolicName().startsWith("com.example.")) {
                bundle.uninstall();
            }
        }
    }

    @Test
    public void aBundleIsInstalledUpdatedAndRemoved() throws Exception {
        assertNotInstalled();
        Bundle bundle = start(BeamJar.named("beam").structure("Beam"));
        assertRuns(2.5, "1.0.0");
        bundle.update(next().stream());
        assertRuns(3.5, "2.0.0");
        bundle.uninstall();
        assertNotInstalled();
    }

    @Test
    public void soIsAJarInAFolder() throws Exception {
        Path folder = temporary.getRoot().toPath().resolve("made later");
        plugins.load(List.of(folder));
        Path jar = BeamJar.named("beam")
                .structure("Beam")
                .save(Files.createDirectory(folder).resolve("beam.jar"));
        assertTrue(plugins.load(List.of()));
        assertFalse(plugins.load(List.of(folder)));
        assertRuns(2.5, "1.0.0");
        Files.writeString(jar, "half copied");
        plugins.load(List.of());
        assertEquals("beam.jar", engine.catalog().faults().get(0).plugin());
        next().save(jar);
        plugins.load(List.of());
        assertRuns(3.5, "2.0.0");
        Files.delete(jar);
        plugins.load(List.of());
        assertNotInstalled();
    }

    @Test
    public void rivalsForANameAreBothLeftOutWhicheverCameFirst() throws Exception {
        Bundle first = start(BeamJar.named("beam").structure("Beam"));
        start(BeamJar.named("rival").structure("Variants$Stronger"));
        String message =
                assertThrows(InputException.class, () -> engine.run(FORM)).getMessage();
        assertTrue(message, message.contains("more than once, by com.example.beam, com.example.rival"));
        first.stop();
        first.start();
        assertEquals(
                message,
                assertThrows(InputException.class, () -> engine.run(FORM)).getMessage());
        first.uninstall();
        assertEquals(3.5, beta(engine.run(FORM)), 1e-6);
    }

    @Test
    public void aBundleThatTheHostInstalledIsDiagnosedToo() throws Exception {
        context.installBundle("beam", BeamJar.named("beam").importing("org.nowhere").stream());
        String fault = engine.catalog().faults().get(0).text().english();
        assertTrue(fault, fault.contains("com.example.beam") && fault.contains("org.nowhere"));
    }

    @Test
    public void aStudyEndsWithTheCodeAndTheVersionThatItBeganWith() throws Exception {
        Bundle bundle = start(BeamJar.named("beam").structure("Beam"));
        Report undisturbed = engine.run(SAMPLED);
        assertEquals(2.5, beta(undisturbed), 0.03);
        assertEquals(
                undisturbed.data(), during(() -> bundle.update(next().stream())).data());
        assertRuns(3.5, "2.0.0");
        Report updated = engine.run(SAMPLED);
        assertEquals(updated.data(), during(bundle::uninstall).data());
    }

    @Test
    public void aRivalThatArrivesDuringAStudyDoesNotDisturbIt() throws Exception {
        start(BeamJar.named("beam").structure("Beam"));
        Report undisturbed = engine.run(SAMPLED);
        assertEquals(
                undisturbed.data(),
                during(() -> start(BeamJar.named("rival").structure("Variants$Stronger")))
                        .data());
    }

    @Test
    public void aStudyThatNeedsMoreOfARemovedBundleSaysSo() throws Exception {
        Bundle bundle = start(BeamJar.named("beam").structure("Variants$Lazy"));
        RunOptions removing = changing(0, bundle::uninstall, new AtomicBoolean());
        assertEquals(
                "The plug-in com.example.beam was removed or replaced while the case ran. Run the case again.",
                assertThrows(AnalysisException.class, () -> engine.run(SAMPLED, removing))
                        .getMessage());
        assertNotInstalled();
    }

    /** Makes a change when some of the samples have been drawn, and others are still to come. */
    private Report during(Change change) {
        AtomicBoolean made = new AtomicBoolean();
        Report report = engine.run(SAMPLED, changing(0.2, change, made));
        assertTrue(made.get());
        return report;
    }

    private RunOptions changing(double from, Change change, AtomicBoolean made) {
        return RunOptions.defaults().withThreads(2).withListener((analysis, done) -> {
            if (done >= from && done < 0.7 && !made.getAndSet(true)) {
                try {
                    change.make();
                    CountDownLatch refreshed = new CountDownLatch(1);
                    context.getBundle(0)
                            .adapt(FrameworkWiring.class)
                            .refreshBundles(null, event -> refreshed.countDown());
                    refreshed.await();
                } catch (Exception e) {
                    throw new IllegalStateException(e);
                }
            }
            return true;
        });
    }

    private static BeamJar next() {
        return BeamJar.named("beam").header("Bundle-Version", "2.0.0").structure("Variants$Stronger");
    }

    private Bundle start(BeamJar jar) throws IOException, BundleException {
        Bundle bundle = context.installBundle(UUID.randomUUID().toString(), jar.stream());
        bundle.start();
        return bundle;
    }

    private void assertRuns(double beta, String version) {
        Report report = engine.run(FORM);
        assertEquals(beta, beta(report), 1e-6);
        assertEquals(Optional.of(Value.of(version)), report.data().at("provenance", "bundles", "com.example.beam"));
        assertEquals(List.of(), engine.catalog().faults());
    }

    private void assertNotInstalled() {
        String message =
                assertThrows(InputException.class, () -> engine.run(FORM)).getMessage();
        assertTrue(message, message.contains("\"beam\" is not installed"));
    }

    private static double beta(Report report) {
        return report.data().number("results", "reliability", "limit_states", "static.bending", "beta");
    }
}
