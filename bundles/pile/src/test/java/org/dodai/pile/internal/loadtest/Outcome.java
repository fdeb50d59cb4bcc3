package org.dodai.pile.internal.loadtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.calibration.internal.design.DesignAnalysis;
import org.dodai.data.internal.CsvReader;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.pile.internal.capacity.PileType;
import org.dodai.pile.internal.derive.PileFormulaAnalysis;
import org.dodai.pile.internal.derive.SiteFactorAnalysis;
import org.dodai.pile.internal.formula.BuiltInFormulas;
import org.dodai.reliability.internal.Components;

/** The result of one analysis, with all the warnings of its run in one string. */
public record Outcome(Report report, String analysis) {
    public static final Path ROOT = Path.of(System.getProperty("dodai.root", "."));
    public static final Engine ENGINE = Engine.of(Components.with(
            new CsvReader(),
            new LoadTestAnalysis(),
            new PileFormulaAnalysis(),
            new SiteFactorAnalysis(),
            PileType.of(List.of(new BuiltInFormulas())),
            new DesignAnalysis(Components.reliability())));

    /** Runs an analysis whose options may name the table as the file "t". */
    public static Outcome of(String type, String table, String options) {
        return new Outcome(
                ENGINE.run(Case.of("case", "dodai: 1\nanalyses: {" + type + ": {" + options + "}}")
                        .withFile("t", table.getBytes(StandardCharsets.UTF_8))),
                type);
    }

    public static Outcome ofExample(String file, String analysis) {
        return new Outcome(ENGINE.run(Case.of(ROOT.resolve("examples").resolve(file))), analysis);
    }

    public static String reference(String file) throws IOException {
        Path path = ROOT.resolve("../shared").resolve(file);
        assumeTrue(Files.exists(path), "The reference data is absent");
        return Files.readString(path);
    }

    public Value at(String path) {
        return report.data()
                .at(("results/" + analysis + "/" + path).split("/", -1))
                .orElseThrow(() -> new AssertionError("Nothing at " + path));
    }

    public double number(String path) {
        return at(path).number();
    }

    public Outcome has(String path, double expected, double tolerance) {
        assertThat(number(path)).as(path).isCloseTo(expected, within(tolerance));
        return this;
    }

    public Outcome is(String path, Value expected) {
        assertThat(at(path)).as(path).isEqualTo(expected);
        return this;
    }

    public Outcome lacks(String path) {
        assertThat(number(path)).as(path).isNaN();
        return this;
    }

    public Outcome warns(String... words) {
        assertThat(report.warnings().toString()).contains(words);
        return this;
    }
}
