package org.dodai.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.dodai.api.result.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A case as people really save and type it reads the same as a clean one. */
class AsSavedTest {
    private static final String CLEAN = Embankment.CASE;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-31j, false"
    })
    void inAnyEncodingWithCrlf(String charset, boolean mark) {
        assertReadsAsClean(((mark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "strength: 150|strength: １５０．０",
                "strength: 150|strength:　150　",
                "strength: 150|strength：150　＃ 備考",
                "strength: 150|ｓｔｒｅｎｇｔｈ: +1.5e2",
                "strength: 150|strength:\t\"150\"\t",
                "strength: 150|strength:\u00A0150",
                "  strength|　strength",
                "2, unit_weight|2，unit_weight",
                "{thickness: 3}|｛thickness： 3｝",
                "title: |title："
            })
    void asTypedWithAJapaneseInputMethod(String clean, String typed) {
        assertThat(CLEAN).contains(clean);
        assertReadsAsClean(CLEAN.replace(clean, typed).getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void asJsonIndentedWithTabs() {
        assertReadsAsClean("""
                {
                \t"dodai":1,"title":"盛土　Ａ：標準、その①",
                \t"structure":{"type":"embankment","strength":150,
                \t\t"layers":[{"thickness":2,"unit_weight":18},{"thickness":3}]}
                }
                """.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai"})
    void inAnyLocale(String tag) {
        Report expected = Embankment.engine().run(Embankment.sample());
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            Report report = Embankment.engine().run(Embankment.sample());
            assertThat(report.data()).isEqualTo(expected.data());
            assertThat(report.summary()).isEqualTo(expected.summary());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aLoneKanjiIsShiftJisAndATitleCutByACommentIsTold() {
        Report report = Embankment.engine()
                .run(Case.of("case", CLEAN.replace("盛土　Ａ：標準、その①", "壁1 #3").getBytes(Charset.forName("windows-31j"))));
        assertThat(report.title().english()).isEqualTo("壁1");
        assertThat(report.warnings()).singleElement().asString().contains("starts a comment");
    }

    @Test
    void aWesternCodePageIsReadWithAWarning() {
        String text = CLEAN.replace("盛土　Ａ：標準、その①", "Remblai étroit, 35°");
        Report report = Embankment.engine().run(Case.of("case", text.getBytes(Charset.forName("windows-1252"))));
        assertThat(report.title().english()).isEqualTo("Remblai étroit, 35°");
        assertThat(report.warnings()).singleElement().asString().contains("Windows-1252");
    }

    private static void assertReadsAsClean(byte[] saved) {
        Report report = Embankment.engine().run(Case.of("case", saved));
        assertThat(report.title().japanese()).isEqualTo("盛土　Ａ：標準、その①");
        assertThat(report.warnings()).isEmpty();
        assertThat(report.data().at("results"))
                .isEqualTo(Embankment.engine().run(Embankment.sample()).data().at("results"));
    }
}
