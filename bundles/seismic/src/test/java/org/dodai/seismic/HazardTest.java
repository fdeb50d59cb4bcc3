package org.dodai.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.junit.jupiter.api.Test;

class HazardTest {
    private static final double DESIGN_RATE = -Math.log(0.98) / 50;

    /** From an independent maximisation of the likelihood. */
    @Test
    void fitsTheCounts() {
        double[] levels = {2, 4, 6, 8, 10, 14, 18, 24};
        long[] failures = {0, 1, 6, 19, 33, 62, 81, 93};

        Hazard.Risk risk = powerLaw("pga, unit: gal", 40_000)
                .risk(IntStream.range(0, 8)
                        .mapToObj(i -> new Hazard.Stripe(levels[i], 100, failures[i]))
                        .toList());

        assertThat(risk.median()).isCloseTo(12.1234, withinPercentage(0.01));
        assertThat(risk.dispersion()).isCloseTo(0.4610958, withinPercentage(0.01));
    }

    /** On a power law, λ = H(θ) exp(k² ζ² / 2). */
    @Test
    void integratesAsTheClosedForm() {
        Hazard hazard = powerLaw("pga, unit: gal", 40_000);

        Hazard.Risk risk = hazard.risk(exactCounts());

        assertThat(hazard.acceleration(DESIGN_RATE)).isCloseTo(4, withinPercentage(1e-6));
        assertThat(risk.annualRate()).isCloseTo(5.661467e-05, withinPercentage(0.1));
        assertThat(risk.endsTooLow() || risk.startsTooHigh()).isFalse();
    }

    @Test
    void noticesAShortCurve() {
        assertThat(powerLaw("pga, unit: gal", 1000).risk(exactCounts()).endsTooLow())
                .isTrue();
    }

    @Test
    void refusesAnotherMeasure() {
        assertThatThrownBy(() -> powerLaw("pgv, unit: cm/s", 1000)).hasMessageContaining("Give a curve in PGA");
    }

    /** A median of 12 m/s² and a dispersion of 0.5. */
    private static List<Hazard.Stripe> exactCounts() {
        return List.of(
                new Hazard.Stripe(12 * Math.exp(-0.5), 1_000_000, 158_655),
                new Hazard.Stripe(12, 1_000_000, 500_000),
                new Hazard.Stripe(12 * Math.exp(0.5), 1_000_000, 841_345));
    }

    private static Hazard powerLaw(String measure, double last) {
        Reading reading = new Reading();
        String rates = DESIGN_RATE * Math.pow(0.1, -2.5) + ", " + DESIGN_RATE * Math.pow(last / 400, -2.5);
        Engine.of(List.of(reading))
                .run(Case.of(
                        "hazard",
                        "{dodai: 1, analyses: {reading: {hazard: {annual_rates: true, measure: " + measure
                                + ", intensities: [40, " + last + "], exceedance: [" + rates + "]}}}}"));
        return reading.read.get(0);
    }

    private static final class Reading implements Analysis {
        final List<Hazard> read = new ArrayList<>();

        @Override
        public String id() {
            return "reading";
        }

        @Override
        public Text title() {
            return Text.EMPTY;
        }

        @Override
        public List<Input<?>> inputs() {
            return List.of(Hazard.input());
        }

        @Override
        public boolean needsStructure() {
            return false;
        }

        @Override
        public Task prepare(Study study, Values options) {
            read.add(Hazard.read(options.get(Hazard.input())));
            return execution -> Result.builder().build(Fields.EMPTY);
        }
    }
}
