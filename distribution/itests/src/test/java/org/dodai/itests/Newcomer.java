package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Follows one page of the manual from top to bottom, in a folder that holds the examples. docs/architecture.md has the rules. */
final class Newcomer {
    private static final Pattern WORD = Pattern.compile("#.*|(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
    private static final Pattern PASSED_OVER = Pattern.compile("(mvn verify|(\\./)?\\.ci/run|git clone|cd)( .*)?");
    private static final Set<String> BEFORE_A_NEW_FILE = Set.of("-o", "--output", "--checkpoint", "reference");

    private final InProcess dodai;
    private final Path folder;
    private final Set<String> testClasses;
    private String printed = "";

    Newcomer(InProcess dodai, Path folder, Set<String> testClasses) {
        this.dodai = dodai;
        this.folder = folder;
        this.testClasses = testClasses;
    }

    void follow(ManualPage.Fence fence) throws Exception {
        if (fence.words().contains("output")) {
            assertShown(fence.text(), printed);
            return;
        }
        printed = "";
        if (fence.option("from").isPresent()) {
            assertShown(
                    fence.text(),
                    Files.readString(Product.ROOT.resolve(fence.option("from").get())));
        } else if (fence.option("file").isPresent()) {
            Files.writeString(folder.resolve(fence.option("file").get()), fence.text());
        } else if (fence.option("tested-by").isPresent()) {
            assertThat(testClasses).contains(fence.option("tested-by").get());
        } else if (!fence.words().contains("not-run")) {
            run(fence);
        }
    }

    private void run(ManualPage.Fence fence) throws Exception {
        switch (fence.language()) {
            case "sh" -> {
                for (String line : fence.text().replace("\\\n", " ").lines().toList()) {
                    command(line);
                }
            }
            case "yaml" -> runCase(fence);
            default ->
                assertThat(fence.text())
                        .as("commands and cases are fenced as sh or yaml, so that they are run")
                        .doesNotContainPattern("(?m)^(\\$ )?(\\./)?dodai[ :]");
        }
    }

    private void command(String line) throws Exception {
        List<String> words = WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.startsWith("#"))
                .toList();
        if (words.isEmpty() || PASSED_OVER.matcher(String.join(" ", words)).matches()) {
            return;
        }
        assertThat(String.join(" ", words))
                .as("any other command needs tested-by=CLASS on its fence")
                .matches("(\\./)?dodai (?!serve|assemble).*");
        int end = words.contains(">") ? words.indexOf(">") : words.size();
        List<String> arguments = new ArrayList<>();
        for (int i = 1; i < end; i++) {
            arguments.addAll(expanded(words.get(i), BEFORE_A_NEW_FILE.contains(words.get(i - 1))));
        }
        Product.Ended ended = succeed(arguments);
        if (end < words.size()) {
            Files.writeString(folder.resolve(words.get(end + 1)), ended.out());
        }
    }

    /** The command shares this process's working directory, so files get their full names. */
    private List<String> expanded(String word, boolean isFile) throws IOException {
        String bare = QUOTED.matcher(word).replaceAll("$1$2");
        if (word.matches("[\\w./-]*/[\\w.-]*\\*[\\w.-]*")) {
            int slash = word.lastIndexOf('/');
            try (DirectoryStream<Path> found =
                    Files.newDirectoryStream(folder.resolve(word.substring(0, slash)), word.substring(slash + 1))) {
                return StreamSupport.stream(found.spliterator(), false)
                        .map(Path::toString)
                        .sorted()
                        .toList();
            }
        }
        boolean exists = bare.matches("[\\w./-]+") && Files.exists(folder.resolve(bare));
        return List.of(isFile || exists ? folder.resolve(bare).toString() : bare);
    }

    private void runCase(ManualPage.Fence fence) throws Exception {
        if (fence.option("in").isEmpty()) {
            succeed(List.of(
                    "run",
                    Files.writeString(folder.resolve("line-" + fence.line() + ".yaml"), fence.text())
                            .toString()));
            return;
        }
        List<String> arguments = new ArrayList<>(
                List.of("run", folder.resolve(fence.option("in").get()).toString()));
        String path = fence.option("at").map(at -> at + ".").orElse("");
        for (Map.Entry<String, JsonNode> key :
                new YAMLMapper().readTree(fence.text()).properties()) {
            arguments.addAll(List.of("--set", path + key.getKey() + "=" + key.getValue()));
        }
        assertThat(arguments).as("a fragment has keys").contains("--set");
        succeed(arguments);
    }

    private Product.Ended succeed(List<String> arguments) throws ReflectiveOperationException {
        Product.Ended ended = dodai.run(arguments.toArray());
        assertThat(ended.status()).as("%s%n%s", arguments, ended.err()).isZero();
        printed += (ended.out() + ended.err()).replace(folder + File.separator, "");
        return ended;
    }

    private static void assertShown(String excerpt, String whole) {
        List<String> shown = lines(excerpt)
                .filter(line -> !line.matches("(//|#|<!--)? ?(…|\\.\\.\\.)?( -->)?"))
                .toList();
        assertThat(lines(whole)).containsSubsequence(shown);
    }

    private static Stream<String> lines(String text) {
        return text.lines().map(String::strip);
    }
}
