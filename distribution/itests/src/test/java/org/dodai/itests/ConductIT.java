package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dodai.cli.Command;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.launcher.EmbeddedFramework;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The bundles are guests in somebody else's JVM. */
class ConductIT {
    private static final Pattern FORBIDDEN =
            Pattern.compile("java/lang/System\\.(out|err|in|exit|setOut|setErr|console)\\b.*"
                    + "|java/lang/Runtime\\.(exit|halt)\\(.*|java/io/FileDescriptor\\.(out|err)|.*\\.printStackTrace\\(\\)V"
                    + "|java/util/logging/.*|java/util/(Locale|TimeZone)\\.setDefault.*");

    /** The last of them generates motions, which are the one thing that studies share. */
    private static final List<String> EXAMPLES = List.of("pile", "bias", "earthquake-motions");

    @TempDir
    Path folder;

    @Test
    void noBundleExitsPrintsOrHasAStaticVariable() throws IOException {
        List<String> offences = new ArrayList<>(
                offences(Product.named(Product.ROOT.resolve("bundles/shell/target"), "dodai-.*\\.jar")));
        for (Path jar : Product.files(Product.HOME.resolve("bundles"))) {
            if (jar.getFileName().toString().startsWith("dodai-")) {
                offences.addAll(offences(jar));
            }
        }
        assertThat(offences).isEmpty();
        assertThat(offences(Product.named(Product.HOME.resolve("lib"), "dodai-launcher.*")))
                .as("The launcher is the host, and shows that the scan can see")
                .contains("org/dodai/launcher/Main uses java/lang/System.exit(I)V");
    }

    /** The class path has its own copy of every class, so nothing that the crowd leaves behind can reach the lone runs. */
    @Test
    void studiesRunAtOnceGiveWhatEachGivesAloneAndLeaveNoThread() throws Exception {
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            cases.add(Case.of(Product.WALL)
                    .with("base_width", "2." + (i / 2 + 4))
                    .with("analyses.reliability", "{method: monte-carlo, samples: 100000, seed: " + i % 2 + "}"));
        }
        EXAMPLES.forEach(name -> cases.add(Case.of(Product.WALL.resolveSibling(name + ".yaml"))));
        Engine alone = Engine.fromClassPath();
        List<String> expected = new ArrayList<>();
        for (Case each : cases) {
            expected.add(results(alone, each, 1));
        }
        assertThat(expected).doesNotHaveDuplicates();

        Set<Thread> before = Thread.getAllStackTraces().keySet();
        ExecutorService crowd = Executors.newCachedThreadPool();
        try (EmbeddedFramework framework = EmbeddedFramework.on(Product.HOME)
                .sharing("org.dodai.api", "org.dodai.api.*", "org.dodai.engine")
                .start()) {
            Engine engine = framework.service(Engine.class);
            List<Future<String>> runs = crowd.invokeAll(Stream.concat(cases.stream(), cases.stream())
                    .<Callable<String>>map(each -> () -> results(engine, each, 3))
                    .toList());
            for (int i = 0; i < runs.size(); i++) {
                assertThat(runs.get(i).get())
                        .as(cases.get(i % cases.size()).name())
                        .isEqualTo(expected.get(i % cases.size()));
            }
        } finally {
            crowd.shutdownNow();
        }
        awaitNoThreadBut(before);
    }

    @Test
    void aServerTakesUpJarsAsTheyChangeAndLeavesNoThread() throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Callable<String> said = () -> printed.toString(StandardCharsets.UTF_8);
        Duration patience = Duration.ofMinutes(1);
        try (EmbeddedFramework framework = EmbeddedFramework.on(Product.HOME)
                .sharing("org.dodai.cli")
                .withProperty("dodai.plugins", folder.toString())
                .forCommand("serve")
                .start()) {
            Command command = framework.service(Command.class);
            Thread server = new Thread(() -> command.run(List.of("serve", "--port", "0"), printed, printed, false));
            server.start();
            try {
                Product.await(patience, () -> said.call().contains("Ctrl+C"), said);
                int port = Integer.parseInt(said.call().replaceAll("(?s).*127\\.0\\.0\\.1:(\\d+).*", "$1"));
                Path jar = BeamJar.named("beam").structure("Beam").save(folder.resolve("beam.jar"));
                Product.await(patience, () -> Product.catalogAt(port).contains("\"beam\""), said);
                BeamJar.named("beam")
                        .structure("Variants$Sound")
                        .structure("Variants$BadId")
                        .save(jar);
                Product.await(patience, () -> said.call().contains("warning: Plug-in beam.jar"), said);
                assertThat(Product.catalogAt(port))
                        .contains("\"sound\"", "id() failed")
                        .doesNotContain("\"beam\"");
                Files.delete(jar);
                Product.await(patience, () -> !Product.catalogAt(port).contains("com.example"), said);
                assertThat(Product.catalogAt(port)).contains("gravity-wall");
            } finally {
                server.interrupt();
                server.join();
            }
        }
        awaitNoThreadBut(before);
    }

    private static String results(Engine engine, Case input, int threads) {
        return engine.run(input, RunOptions.defaults().withThreads(threads))
                .data()
                .at("results")
                .orElseThrow()
                .toString();
    }

    private static void awaitNoThreadBut(Set<Thread> before) throws Exception {
        Callable<List<String>> left = () -> Thread.getAllStackTraces().keySet().stream()
                // Those of the system's group are the JDK's own.
                .filter(thread -> !before.contains(thread)
                        && Thread.currentThread().getThreadGroup().parentOf(thread.getThreadGroup()))
                .map(Thread::getName)
                .toList();
        Product.await(Duration.ofSeconds(20), () -> left.call().isEmpty(), left);
    }

    private static List<String> offences(Path jar) throws IOException {
        List<String> offences = new ArrayList<>();
        try (JarFile file = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(file.entries())) {
                if (entry.getName().matches("org/dodai/.*\\.class")) {
                    ClassNode type = new ClassNode();
                    new ClassReader(file.getInputStream(entry)).accept(type, ClassReader.SKIP_DEBUG);
                    type.fields.stream()
                            .filter(field ->
                                    (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_FINAL)) == Opcodes.ACC_STATIC)
                            .forEach(field -> offences.add(type.name + " has the static variable " + field.name));
                    type.methods.stream()
                            .flatMap(method -> Arrays.stream(method.instructions.toArray()))
                            .map(ConductIT::member)
                            .filter(FORBIDDEN.asMatchPredicate())
                            .forEach(member -> offences.add(type.name + " uses " + member));
                }
            }
        }
        return offences;
    }

    private static String member(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return call.owner + "." + call.name + call.desc;
        }
        return instruction instanceof FieldInsnNode field ? field.owner + "." + field.name : "";
    }
}
