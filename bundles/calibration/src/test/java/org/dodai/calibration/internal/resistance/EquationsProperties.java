package org.dodai.calibration.internal.resistance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.reliability.internal.Components;

class EquationsProperties {
    private final Engine engine = Engine.of(Components.with(new ResistanceFactorAnalysis(Components.reliability())));

    @Property(tries = 25, seed = "1")
    void theTwoDirectionsAgreeWithEachOtherAndWithFormForOneLoad(
            @ForAll boolean normal,
            @ForAll @DoubleRange(min = 0.5, max = 4) double beta,
            @ForAll @DoubleRange(min = 0.01, max = 0.24) double covR,
            @ForAll @DoubleRange(min = 0, max = 0.6) double covS) {
        String family = normal ? "normal" : "lognormal";
        String member =
                "resistance: {dist: %s, bias: 1.2, cov: %s}, loads: [{dist: %s, factor: 1.5, bias: 0.9, cov: %s}]"
                        .formatted(family, covR, family, covS);
        double phi = run("method: closed-form, target_beta: " + beta, member).number("phi");
        assertThat(run("method: closed-form, phi: " + phi, member).number("beta"))
                .isCloseTo(beta, within(1e-9));
        assertThat(run("method: form, target_beta: " + beta, member).number("phi"))
                .isCloseTo(phi, within(1e-5));
    }

    private Value run(String question, String member) {
        String yaml = "dodai: 1\nanalyses: {resistance-factor: {" + question + ", " + member + "}}";
        return engine.run(Case.of("case", yaml))
                .data()
                .at("results", "resistance-factor")
                .orElseThrow();
    }
}
