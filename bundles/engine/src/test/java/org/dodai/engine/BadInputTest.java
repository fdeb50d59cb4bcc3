package org.dodai.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @Test
    void allErrorsComeAtOnceWithFileLineAndKey() {
        assertThat(errors("""
                dodai: 1
                structure:
                  type: embankment
                  strenght: 150
                  layers:
                    - {thickness: 25, unit_weight: heavy}
                    - {unit_weight: 18, unit_weight: 19}
                analyses:
                  chek: {}
                """))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("case.yaml:4: structure.strenght: unknown key. Did you mean strength?"),
                        range -> assertThat(range)
                                .isEqualTo(
                                        "case.yaml:6: structure.layers.0.thickness: 25 m is out of range; it must be above 0, at most 20 m."),
                        word -> assertThat(word)
                                .startsWith("case.yaml:6: structure.layers.0.unit_weight: found \"heavy\""),
                        twice -> assertThat(twice)
                                .startsWith("case.yaml:7: structure.layers.1.unit_weight: this key is repeated"),
                        missing -> assertThat(missing)
                                .startsWith("case.yaml:7: structure.layers.1.thickness: this key is missing"),
                        type -> assertThat(type)
                                .contains("case.yaml:9", "\"chek\" is not installed", "Did you mean check?"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            strength: | no value
            strength: 1,500 | no comma
            strength: 150 kPa | without a unit
            strength: 10² | found "10²"
            strength: .nan | found ".nan"
            strength: 1e999 | found "1e999"
            strength: 0x96 | found "0x96"
            strength: [150] | found a list
            strength: {mean: 150, sd: 1} | structure.strength.dist: this key is missing
            strength: {dist: flat, mean: 150} | needs sd or cov
            strength: {dist: flat, mean: 150, sd: -1} | at least 0
            strength: {dist: flat, mean: 150, sd: 1, cov: 0.1} | sd, cov cannot all be given
            strength: {dist: flat, mean: 150, cov: 0,1} | write decimals with a point
            strength: {dist: flat, mean: 150, cov: 10%} | 0.1 for 10%
            strength: {dist: flat, mean: 0, cov: 0.1} | mean of 0
            strength: {dist: flat, mean: -5, sd: 1} | -5 kPa is out of range
            strength: {dist: flat, mean: 150, sd: 1, min: 9, max: 9} | must be below max
            strength: {dist: flat, mean: 150, sd: 1, min: 200} | no probability
            strength: *elsewhere | has no anchor
            strength: {150 | not valid YAML
            """)
    void aBadValueIsNamed(String line, String message) {
        assertThat(errors(Embankment.CASE.replace("strength: 150", line)))
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correlations | [[strength, layers.0.thickness, 0.5]] | layers.0.thickness is not a random variable
            correlations | [[strength, strength, 0.5]] | named twice
            correlations | [[strength, strength, 1.5]] | out of range
            correlations | [strength] | [variable, variable, coefficient]
            dodai | 2 | reads format 1
            analyses | [check] | names with options
            analyses.check.method | form | unknown key
            layers.5.thickness | 1 | cannot be set inside a list
            """)
    void aBadPartIsNamed(String path, String value, String message) {
        Case random = Embankment.sample().with("strength", "{dist: flat, mean: 150, sd: 1}");
        assertThat(Embankment.errors(random.with(path, value)))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void whatIsNoCaseIsRefused() {
        assertThat(errors("")).singleElement().asString().contains("dodai: 1");
        assertThat(errors("dodai: 1")).singleElement().asString().contains("needs a structure");
        assertThat(errors(Embankment.CASE + "---\n" + Embankment.CASE))
                .singleElement()
                .asString()
                .contains("second document");
        assertThat(errors("dodai: 1\nstructure:\n\ttype: embankment"))
                .singleElement()
                .asString()
                .contains(":3", "tab");
        assertThat(errors("PK\3\4\0\0\0\0")).singleElement().asString().contains("not a text file");
    }

    @Test
    void eachStatedLimitIsEnforced() {
        assertThatThrownBy(() -> Case.of("case", "#".repeat(Case.MAX_BYTES + 1)))
                .hasMessageContaining("2 MiB");
        assertThat(errors("a: " + "[".repeat(100_000)))
                .singleElement()
                .asString()
                .contains("limit of 32");
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 30; i++) {
            laughs.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThat(errors(laughs.toString())).singleElement().asString().contains("aliases expanded");
        assertThat(errors(Embankment.CASE + "    - {thickness: 1}\n".repeat(1000)))
                .singleElement()
                .asString()
                .contains("limit of 1000");
    }

    private static List<String> errors(String text) {
        return Embankment.errors(Case.of("case.yaml", text));
    }
}
