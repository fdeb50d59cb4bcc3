package org.dodai.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextAndNumbersTest {
    @Test
    void onlyATranslatedLabelFollowsAName() {
        assertThat(Text.of("Sliding", "滑動").afterName("a.sliding")).isEqualTo(new Text("a.sliding", "a.sliding 滑動"));
        assertThat(Text.plain("Mine").afterName("mine")).isEqualTo(Text.plain("mine"));
    }

    @Test
    void argumentsFollowTheLanguageAndAreNotReadAsTemplates() {
        Text text = Text.of("{0} is {1} in {2}", "{2} の {0} は {1}", Text.of("height", "高さ"), 0.00084, "$1 {0}");
        assertThat(text.english()).isEqualTo("height is 0.00084 in $1 {0}");
        assertThat(text.japanese()).isEqualTo("$1 {0} の 高さ は 0.00084");
    }

    @Test
    void aTranslationThatDropsAnArgumentIsRefused() {
        assertThatThrownBy(() -> Text.of("{0} and {1}", "{0}", "a", "b")).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "0.25, 0.25, 0.2500",
        "1470, 1470, 1470",
        "123456.7, 123500, 123457",
        "8.447e-5, 8.447e-5, 8.447e-5",
        "9.99996, 10, 10.00",
        "-2.5e12, -2.5e12, -2.500e12",
        "-0.0, 0, 0",
        "NaN, –, –",
        "-Infinity, -∞, -∞"
    })
    void numbersToFourDigits(double value, String brief, String significant) {
        assertThat(Numbers.brief(value, 4)).isEqualTo(brief);
        assertThat(Numbers.significant(value, 4)).isEqualTo(significant);
    }

    @Test
    void aSlipIsMatchedAndAStrangerIsNot() {
        List<String> keys = List.of("height", "surcharge", "top_width");
        assertThat(Spelling.nearest("surchage", keys)).contains("surcharge");
        assertThat(Spelling.nearest("Hieght", keys)).contains("height");
        assertThat(Spelling.nearest("colour", keys)).isEmpty();
    }
}
