package org.dodai.cli.internal.assemble;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputError;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.Text;

/** Starts a new distribution once, since only its own framework can tell whether the plug-ins work in it. */
final class Trial {
    private static final int SECONDS = 120;
    private static final Pattern COMPLAINT = Pattern.compile("(?:warning|error|警告|エラー): (.*)");

    private Trial() {}

    /** Throws what the distribution complains of. */
    static void run(Path home, Language language) throws IOException {
        Path log = home.resolveSibling("trial.log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Ddodai.home=.",
                        "-cp",
                        "lib" + File.separator + "*",
                        "org.dodai.launcher.Main",
                        "list",
                        "--lang",
                        language.code())
                .directory(home.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(log.toFile());
        builder.environment().remove("DODAI_SPARK");
        int status = await(builder.start());
        List<InputError> faults = new ArrayList<>();
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .map(COMPLAINT::matcher)
                .filter(Matcher::matches)
                .forEach(line -> faults.addAll(new InputException(Text.plain(line.group(1))).errors()));
        if (status != 0 || !faults.isEmpty()) {
            faults.addAll(new InputException(Text.of(
                            "Nothing was assembled, because the plug-ins do not start with these features. Add what they need with --features or --bundle.",
                            "指定したフィーチャーではプラグインを開始できないため、何も作成していません。必要なものを --features または --bundle で追加してください。"))
                    .errors());
            throw new InputException(faults);
        }
    }

    private static int await(Process process) {
        try {
            process.waitFor(SECONDS, TimeUnit.SECONDS);
            return process.destroyForcibly().waitFor();
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
            throw new AnalysisException(Text.of("Interrupted.", "中断されました。"), e);
        }
    }
}
