package org.dodai.calibration.internal.bias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.data.internal.CsvReader;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.formula.internal.FormulaStructure;
import org.dodai.reliability.internal.Components;

/** The data of a case's analysis "it", with all the warnings in one string. */
record Outcome(Value data, String warnings) {
    static final Engine ENGINE = Engine.of(
            Components.with(new CsvReader(), new BiasAnalysis(), new BiasFactorsAnalysis(), new FormulaStructure()));

    /** Synthetic: twelve biases from 0.52 to 1.90, of which three are marked as stopped. */
    static final String TWELVE = """
            measured,predicted,end,site
            52,100,failed,north
            183,300,failed,north
            140,200,stopped,north
            390,500,failed,north
            340,400,failed,north
            372,400,failed,South
            918,900,failed,south
            660,600,stopped,south
            1210,1000,failed,south
            945,700,failed,south
            1240,800,failed,south
            2280,1200,stopped,east
            """;

    static Outcome bias(String table, String options) {
        return of(table, "type: bias, data: t, " + options);
    }

    static Outcome factors(String table, String options) {
        return of(table, "type: bias-factors, " + options);
    }

    static Outcome of(Report report) {
        return new Outcome(
                report.data().at("results", "it").orElseThrow(),
                report.warnings().toString());
    }

    private static Outcome of(String table, String options) {
        return of(ENGINE.run(input(table, "analyses: {it: {" + options + "}}")));
    }

    static Case input(String table, String yaml) {
        return Case.of("case", "dodai: 1\n" + yaml).withFile("t", table.getBytes(StandardCharsets.UTF_8));
    }

    double number(String path) {
        return data.number(path.split("/", -1));
    }

    Outcome has(String path, double expected, double tolerance) {
        assertThat(number(path)).as(path).isCloseTo(expected, within(tolerance));
        return this;
    }

    Outcome warns(String... words) {
        assertThat(warnings).contains(words);
        return this;
    }
}
