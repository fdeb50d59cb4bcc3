package org.dodai.pile.internal.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.pile.internal.loadtest.Outcome;
import org.junit.jupiter.api.Test;

/** On the synthetic tests of the examples. Expected values are from NumPy and SciPy, with other algorithms where there is a search. */
class PileFormulaTest {
    private static final String SAND = "where: {part: shaft, soil: sand}, ";
    private static final String FEW = "N,resistance\n0,10\n2,35\n4,38\n6,75\n8,70\n10,130\n";

    private static Outcome run(String table, String options) {
        return Outcome.of("pile-formula", table, "data: t, " + options);
    }

    private static String tests() throws IOException {
        return Files.readString(Outcome.ROOT.resolve("examples/data/synthetic-unit-resistances.csv"));
    }

    private static String rendered(Outcome outcome) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new FormulaRenderer().render(outcome.report(), Language.JAPANESE, out);
        assertThat(new FormulaRenderer().accepts(outcome.report())).isTrue();
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void constantVarianceAndTheFourSlopes() throws IOException {
        run(tests(), SAND + "variance: constant, k: [1.64]")
                .has("regression/intercept", 45.352996, 1e-6)
                .has("regression/slope", 5.845371, 1e-6)
                .has("formula/intercept", 45.352996 - 1.64 * 21.823750, 1e-5)
                .has("origin_slopes/least_squares", 8.419038, 1e-6)
                .has("origin_slopes/mean_ratio", 10.062049, 1e-6)
                .has("origin_slopes/geometric_mean_ratio", 9.559903, 1e-6)
                .has("origin_slopes/ratio_of_means", 8.919087, 1e-6);
        run(tests(), SAND + "through_origin: ratio-of-means")
                .has("regression/slope", 8.919087, 1e-6)
                .has("regression/intercept", 0, 0);
    }

    @Test
    void growingVarianceAndEveryBeta() throws IOException {
        run(tests(), SAND + "k: [1.64]")
                .has("regression/sd/intercept", 8.93827, 1e-4)
                .has("regression/sd/slope", 0.830249, 1e-5)
                .has("beta", 4.03086, 1e-5)
                .has("beta_normal", 2.253719, 1e-5)
                .has("beta_slopes", 3.652412, 1e-5)
                .has("beta_scatter", 7.256439, 1e-5);
    }

    @Test
    void lognormalScatter() throws IOException {
        run(tests(), SAND + "distribution: lognormal, k: [1.64]")
                .has("regression/mean_ln", -0.0129565, 1e-7)
                .has("regression/sd_ln", 0.165101, 1e-6)
                .has("formula/slope", 4.401423, 1e-6);
    }

    @Test
    void oneKServesTheWholeFormulaAndIsCheckedOnWholePiles() {
        Outcome.ofExample("formula-from-load-tests.yaml", "pile-formula")
                .has("k", 1.64, 0)
                .has("beta", 3.03181, 1e-5)
                .has("tip/any/formula/slope", 154.265925, 1e-6)
                .has("shaft/humus/formula/slope", 3.693253, 1e-6)
                .has("shaft/humus/formula/intercept", 0, 0)
                .has("shaft/clay/pieces/1/formula/slope", 7.288506, 1e-6)
                .has("whole_piles/bias", 1.416733, 1e-5)
                .has("whole_piles/cov", 0.092310, 1e-5)
                .has("whole_piles/ratio_of_means", 1.407281, 1e-5)
                .has("whole_piles/exceedance", 0.9999006, 1e-6)
                .has("whole_piles/beta", 10.632, 1e-3);
    }

    @Test
    void wholePilesGiveALineOnStrengthThatStrengthInKilopascals() {
        // The residuals are orthogonal to qu, so the mean line is f = qu / 2, and each pile carries 1.1 or 0.9 times
        // it.
        String table = """
                pile,part,soil,N,qu (MPa),resistance,length,diameter,measured
                A,shaft,clay,2,0.04,22,10,0.5,345.575
                B,shaft,clay,3,0.04,18,10,0.5,282.743
                C,shaft,clay,5,0.1,55,10,0.5,863.938
                D,shaft,clay,6,0.1,45,10,0.5,706.858
                """;
        String line = "part: shaft, soil: clay, x: qu, variable: qu, k: [0], target_beta: 1, ";
        run(table, line + "whole_piles: {data: t}")
                .has("whole_piles/piles/0/calculated", 20 * Math.PI * 5, 1e-6)
                .has("whole_piles/bias", 1, 1e-5);
    }

    @Test
    void aPileIsDesignedWithTheFileThatComesOut() throws IOException {
        String file = rendered(Outcome.ofExample("formula-from-load-tests.yaml", "pile-formula"));
        assertThat(Files.readString(Outcome.ROOT.resolve("examples/data/synthetic-formula.yaml")))
                .isEqualToNormalizingNewlines(file);
        // 12.5 m carries less than 3 × 630 kN. With a lognormal bias and load, β is a closed form.
        double ultimate = 1945.569;
        double bias = Math.log1p(0.2 * 0.2);
        double load = Math.log1p(0.1 * 0.1);
        Outcome pile = Outcome.ofExample("pile-from-load-tests.yaml", "design")
                .has("value", 13, 0)
                .has("beta", (Math.log(1.42 * ultimate / 630) - bias / 2 + load / 2) / Math.sqrt(bias + load), 2e-3);
        new Outcome(pile.report(), "check").has("values/static.ultimate_resistance", ultimate, 0.005);
    }

    @Test
    void aSingleLineBecomesAFileThatIsLevelBeyondTheTests() throws IOException {
        Outcome line = run(FEW, "part: shaft, soil: sand, k: [1], target_beta: 1, title: \"it's: #1\\n\"");
        Report pile = Outcome.ENGINE.run(
                Case.of("case", """
                dodai: 1
                structure: {type: pile, formula: {file: f}, diameter: 0.5, length: 10, load: 100, ground: {layers: [{bottom: 30, soil: sand, n: 20}]}}
                """).withFile("f", rendered(line).getBytes(StandardCharsets.UTF_8)));
        new Outcome(pile, "check")
                .warns("20")
                .has(
                        "values/static.shaft_resistance",
                        5 * Math.PI * (line.number("formula/intercept") + 10 * line.number("formula/slope")),
                        1e-3);
        line.warns("at x = 0");
    }

    @Test
    void withoutAKOrAPartThereIsNoFile() {
        Outcome unreached = run(FEW, "part: tip, k: [0, 0.5], target_beta: 5")
                .lacks("k")
                .lacks("beta")
                .lacks("formula")
                .warns("No k reaches");
        for (Outcome outcome : List.of(unreached, run(FEW, "target_beta: 1"))) {
            assertThatThrownBy(() -> rendered(outcome))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("gives none");
        }
    }

    @Test
    void aLineThatGivesNothingIsNotChosen() {
        run("N,resistance\n1,1\n2,90\n3,2\n4,80\n5,3\n", "variance: constant, k: [5]")
                .lacks("k")
                .warns("no resistance at any test");
    }

    @Test
    void tonnesAreConverted() {
        run(FEW.replace("resistance", "resistance (tf/m²)"), "k: [0]")
                .has("origin_slopes/ratio_of_means", 9.80665 * 358 / 30, 1e-9)
                .warns("converted to kPa");
    }

    @Test
    void badInputSaysWhatWouldDo() throws IOException {
        refuses(FEW, "distribution: lognormal, variance: constant", "leave variance out");
        refuses(FEW, "pieces: [{up_to: 5}]", "the last has none");
        refuses(FEW, "pieces: [{up_to: 5}, {}]", "too few rows");
        refuses(FEW, "soil: sand", "needs part");
        refuses(FEW, "part: shaft, window: {above: 1}", "belongs to a tip");
        refuses(FEW, "shaft: {sand: {data: t}}", "either as data");
        refuses(FEW.replace("N,", "qu,"), "x: qu", "looks like a strength");
        refuses(FEW.replace("35", "-35"), "k: [0]", "from 0 to");
        refuses("N,resistance\n1,2\n2,4\n3,6\n4,8\n", "k: [0]", "no scatter");
        refuses("N,resistance\n3,2\n3,4\n3,6\n3,8\n", "k: [0]", "no slope");
        refuses(tests(), SAND + "part: shaft, whole_piles: {data: t}", "no line for");
        String both =
                "tip: {any: {data: t, where: {part: tip}}}, shaft: {any: {data: t, where: {part: shaft}}}, whole_piles: {data: t, where: {part: shaft}}";
        assertThatThrownBy(() -> Outcome.of("pile-formula", tests(), both)).hasMessageContaining("0 rows for its tip");
        assertThatThrownBy(() -> Outcome.of("pile-formula", FEW, "shaft: {silt: {data: t}}"))
                .hasMessageContaining("is no soil");
    }

    private static void refuses(String table, String options, String words) {
        assertThatThrownBy(() -> run(table, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
