package org.dodai.web.internal.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dodai.api.InputException;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseArchiveTest {
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
    private static final String YAML = "# 杭\ndodai: 1\n";
    private static final byte[] TABLE = "実測値\r\n1\r\n".getBytes(SHIFT_JIS);

    @Test
    void whatIsPackedOpensAgainWithItsBytes() throws IOException {
        Case opened =
                CaseArchive.unpack(CaseArchive.pack(Case.of("杭.yaml", YAML).withFile(".\\data\\表.csv", TABLE)));

        assertThat(opened.name()).isEqualTo("杭.yaml");
        assertThat(opened.bytes()).isEqualTo(YAML.getBytes(UTF_8));
        assertThat(opened.file("data/表.csv").orElseThrow()).isEqualTo(TABLE);
    }

    @Test
    void aFolderZippedOnJapaneseWindowsOpens() throws IOException {
        Case opened = CaseArchive.unpack(zip(Map.of(
                "設計/杭.yaml", YAML.getBytes(SHIFT_JIS), "設計/表.csv", TABLE, "設計/式.yaml", "title: 式".getBytes(UTF_8))));

        assertThat(opened.fileNames()).containsExactlyInAnyOrder("表.csv", "式.yaml");
        assertThat(CaseText.of(opened).at("text")).contains(Value.of(YAML));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.csv", "/a.csv", "C:\\a.csv", "data/../../a.csv"})
    void noFileIsPackedOutsideTheCasesFolder(String name) {
        assertThatThrownBy(() -> CaseArchive.pack(Case.of("a.yaml", YAML).withFile(name, TABLE)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("outside");
    }

    @Test
    void aZipOfTwoCasesOrOfTooMuchIsRefused() throws IOException {
        byte[] two = zip(Map.of("a.yaml", YAML.getBytes(UTF_8), "b.yaml", YAML.getBytes(UTF_8)));
        byte[] large = zip(Map.of("a.yaml", YAML.getBytes(UTF_8), "zeros.csv", new byte[33 << 20]));

        assertThatThrownBy(() -> CaseArchive.unpack(two)).hasMessageContaining("this holds 2");
        assertThatThrownBy(() -> CaseArchive.unpack(large)).hasMessageContaining("32 MiB");
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, SHIFT_JIS)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
