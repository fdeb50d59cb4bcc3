package org.dodai.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;
import org.dodai.api.data.DataReader;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Report;
import org.dodai.api.result.Result;
import org.dodai.api.result.Value;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How files reach their readers, from a case and from {@code inspect}. */
class DataFileTest {
    private static final Input<DataFile> FILE = Input.file("file");

    @TempDir
    Path folder;

    private final Echo anything = new Echo("anything", "", DataReader.Match.FALLBACK, new ArrayList<>());
    private final Echo marked = new Echo("marked", "abc", DataReader.Match.CERTAIN, new ArrayList<>());
    private final Engine engine = Engine.of(List.of(anything, marked, new Length()));

    @Test
    void theSurestReaderInspectsUnlessOneIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "abc");
        Fields data = engine.inspect(file, "", "east").data();
        assertThat(data.at("reader")).contains(Value.of("marked"));
        assertThat(data.at("part")).contains(Value.of("east"));
        // The SHA-256 of "abc" in FIPS 180.
        assertThat(data.at("sha256"))
                .contains(Value.of("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"));
        assertThat(engine.inspect(file, "anything", "").data().at("reader")).contains(Value.of("anything"));
        assertThatThrownBy(() -> engine.inspect(file, "markd", "")).hasMessageContaining("Did you mean marked?");
    }

    @ParameterizedTest
    @CsvSource({
        "case.yaml, ./in/a.txt, in/a.txt",
        "case.yaml, in\\a.txt, in/a.txt",
        "case.yaml, ../in/a.txt, a.txt",
        "site/case.yaml, in/a.txt, site/in/a.txt",
        "site/case.yaml, ../a.txt, a.txt",
        "case.yaml, デ.txt, テ\u3099.txt"
    })
    void anAttachedFileIsFoundAsSendersSpellIt(String caseName, String typed, String sent) {
        Case source = Case.of(caseName, "{dodai: 1, analyses: {length: {file: '" + typed + "'}}}")
                .withFile("other/a.txt", new byte[] {'a'})
                .withFile(sent, new byte[] {'a', 'b', 'c'});
        assertThat(engine.run(source).data().number("results", "length", "length"))
                .isEqualTo(3);
    }

    @Test
    void oneAttachedFileDoesNotStandForTwo() {
        Case source = Case.of(
                        "case.yaml",
                        "{dodai: 1, analyses: {length: {file: x/a.txt}, b: {type: length, file: y/a.txt}}}")
                .withFile("a.txt", new byte[] {'a'});
        assertThatThrownBy(() -> engine.run(source)).hasMessageContaining("unclear which of the files sent is y/a.txt");
    }

    @Test
    void aFileIsReadOnceBesideItsCaseAndItsWarningsAreKept() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("in")).resolve("a.txt"), "Größe", Charset.forName("windows-1252"));
        Path source = Files.writeString(folder.resolve("case.yaml"), """
                dodai: 1
                analyses:
                  length: {file: in\\a.txt}
                  again: {type: length, file: in\\a.txt}
                """);
        Report report = engine.run(Case.of(source));
        assertThat(report.data().number("results", "again", "length")).isEqualTo(5);
        assertThat(anything.reads()).hasSize(1);
        assertThat(report.warnings()).singleElement().asString().contains("a.txt", "Windows-1252");
    }

    @Test
    void whatCannotBeReadSaysWhy() throws IOException {
        Path large = folder.resolve("large");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength((256 << 20) + 1);
        }
        Map.of(
                        large,
                        "256 MiB",
                        folder,
                        "is a folder",
                        folder.resolve("none"),
                        "there is no file",
                        Files.createFile(folder.resolve("void")),
                        "is empty")
                .forEach((path, words) -> assertThatThrownBy(() -> engine.inspect(path, "", ""))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(words));
        Path other = Files.writeString(folder.resolve("other"), "xyz");
        assertThatThrownBy(() -> Engine.of(List.of(marked)).inspect(other, "", ""))
                .hasMessageContaining("none of the formats");
        assertThatThrownBy(() -> engine.run(Case.of("case", "dodai: 1\nanalyses: {length: {file: '" + other + "'}}")))
                .hasMessageContaining("did not come with the case");
    }

    private record Echo(String id, String mark, DataReader.Match sure, List<String> reads)
            implements DataReader<String> {
        @Override
        public Text title() {
            return Text.plain(id);
        }

        @Override
        public Class<String> content() {
            return String.class;
        }

        @Override
        public Match match(DataFile file) {
            return file.head().startsWith(mark) ? sure : Match.NO;
        }

        @Override
        public String read(DataFile file, String part) {
            reads.add(part);
            return file.text();
        }

        @Override
        public Result inspect(DataFile file, String part) {
            return Result.builder().build(Fields.builder().put("part", part).build());
        }
    }

    private static final class Length implements Analysis {
        @Override
        public String id() {
            return "length";
        }

        @Override
        public Text title() {
            return Text.plain(id());
        }

        @Override
        public List<Input<?>> inputs() {
            return List.of(FILE);
        }

        @Override
        public boolean needsStructure() {
            return false;
        }

        @Override
        public Task prepare(Study study, Values options) {
            int length = options.get(FILE).read(String.class, "").length();
            return execution -> Result.builder()
                    .build(Fields.builder().put("length", length).build());
        }
    }
}
