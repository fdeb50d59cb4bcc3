package org.dodai.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaStructureTest {
    private static final Case BASE = Case.of("case", "{dodai: 1, structure: {type: formula, variables: {R: 6, S: 2}}}");

    private final Engine engine = Engine.of(List.of(new FormulaStructure()));

    @Test
    void checksAndLimitStatesGoByTheirOwnNames() {
        Value checks = engine.run(BASE.with("S", "1.5")
                        .with("checks.strength", "{capacity: R, demand: 2 * S, required: 2.5}")
                        .with("limit_states.g", "Ｒ － Ｓ＾２"))
                .data()
                .at("results", "check", "checks")
                .orElseThrow();
        assertThat(checks.number("strength", "factor")).isEqualTo(2);
        assertThat(checks.at("strength", "ok")).contains(new Value.Flag(false));
        assertThat(checks.number("g", "margin")).isEqualTo(3.75);
        assertThat(checks.at("g", "ok")).contains(new Value.Flag(true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqrt(S - R)", "R / (S - 2)"})
    void anUndefinedOrInfiniteMarginFailsWithAWarning(String formula) {
        Report report = engine.run(BASE.with("limit_states.g", formula));
        assertThat(report.verdict()).contains(false);
        assertThat(report.warnings()).singleElement().asString().contains("Failed", "undefined", ": g.");
    }

    @Test
    void aBadVariableAndABadFormulaAreReportedTogether() {
        assertThatThrownBy(() -> engine.run(
                        BASE.with("R", "six").with("variables.pi", "3").with("limit_states.g", "Rr - S")))
                .hasMessageContainingAll("found \"six\"", "\"pi\" cannot name", "uses Rr", "Did you mean R?");
    }

    @Test
    void somethingMustBeChecked() {
        assertThatThrownBy(() -> engine.run(BASE)).hasMessageContaining("give limit_states or checks");
    }
}
