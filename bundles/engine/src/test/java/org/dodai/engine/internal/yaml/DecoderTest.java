package org.dodai.engine.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each text is encoded by the JDK and must come back as it was. */
class DecoderTest {
    private static final Location FILE = new Location("a.csv", 0, "");
    private final List<Text> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "壁,実測値,予測値",
                "N値,fs",
                "qc値,fs",
                "杭,load",
                "砂",
                "深度(m),kN/㎡",
                "①,x",
                "ｶｼﾞｭｳ,x",
                "φ,c",
                "１２．５",
                "表,能,ソ",
                "高さ",
                "載荷",
                "℃"
            })
    void japaneseTablesAreShiftJis(String heading) {
        assertThat(roundTrip(heading, "windows-31j")).startsWith(heading + "\r\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "référence;mesurée",
                "général,x",
                "l’état,d’essai",
                "Größe;Maß",
                "kN/m²,kN/m³",
                "John’s,x",
                "Prüfung;Höhe",
                "°C,±5",
                "medição;previsão",
                "“a” – b",
                "€,£",
                "cœur"
            })
    void westernTablesAreWindows1252(String heading) {
        assertThat(roundTrip(heading, "windows-1252")).startsWith(heading + "\r\n");
        assertThat(warnings).singleElement().asString().contains("read as Windows-1252");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeMayHoldTheReplacementCharacter(String charset) {
        assertThat(roundTrip("\uFEFF実測\uFFFD", charset)).startsWith("実測\uFFFD\r\n");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDoubtIsToldAndEucJpIsRefused() {
        roundTrip("実測値", "windows-31j");
        assertThat(warnings).isEmpty();
        roundTrip("N値", "windows-31j");
        assertThat(warnings).singleElement().asString().contains("may be in Windows-1252");
        assertThatThrownBy(() -> roundTrip("実測値", "EUC-JP")).hasMessageContaining("EUC-JP");
        assertThatThrownBy(() -> Decoder.decode(HexFormat.of().parseHex("efbbbf41ff"), FILE, warnings::add))
                .hasMessageContaining("not valid");
    }

    private String roundTrip(String heading, String charset) {
        return Decoder.decode((heading + "\r\n1,2\r\n").getBytes(Charset.forName(charset)), FILE, warnings::add);
    }
}
