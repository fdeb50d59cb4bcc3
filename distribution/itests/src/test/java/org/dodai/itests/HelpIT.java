package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The command explains itself in both languages. */
class HelpIT {
    private static final String ENGLISH_WORDS = "[A-Z][a-z]+( [a-z]+|:)";

    @Test
    void everyLineOfHelpHasItsJapanese() throws Exception {
        try (InProcess dodai = new InProcess()) {
            String english = dodai.run("--help").out();
            assertThat(english).containsPattern(ENGLISH_WORDS);
            List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  +\\S")
                    .matcher(english)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            assertThat(commands).contains("run", "inspect");
            assertThat(dodai.run("--lang", "ja").err()).contains("使い方").doesNotContainPattern(ENGLISH_WORDS);
            for (String command : commands) {
                assertThat(dodai.run(command, "--help", "--lang", "ja").out())
                        .as("help-ja.properties, for %s", command)
                        .contains("使い方: dodai " + command)
                        .doesNotContainPattern(ENGLISH_WORDS);
            }
            assertThat(dodai.run("--help").out()).isEqualTo(english);
        }
    }

    @Test
    void aMistypedLineIsExplainedInTheLanguageAskedFor() throws Exception {
        try (InProcess dodai = new InProcess()) {
            assertThat(dodai.run("run", "x", "--ouput", "y").err()).contains("no option --ouput", "--output");
            assertThat(dodai.run("run", "--lang", "ja").err()).contains("エラー: CASE の値を指定してください");
            Product.Ended ended = dodai.run("run", "x", "--threads", "many", "--lang=ja");
            assertThat(ended.err()).contains("--threads に「many」は指定できません");
            assertThat(ended.status()).isEqualTo(2);
        }
    }
}
