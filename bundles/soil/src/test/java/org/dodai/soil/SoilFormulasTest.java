package org.dodai.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dodai.api.graph.Expr.constant;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.model.Check;
import org.dodai.api.model.Situation;
import org.dodai.soil.Load.Direction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoilFormulasTest {
    /** The first two rows round to the road-bridge lines 0.21 + 0.90 kh and 0.24 + 1.08 kh. The digits are an independent script's. */
    @ParameterizedTest
    @CsvSource({
        "50, 0, 35, 0, 0.2074, 0.9019",
        "45, 0, 30, 0, 0.2439, 1.0846",
        "50, 25, 35, 17.5, 0.2202, 0.7958",
        "45, 22.5, 30, 15, 0.2596, 0.9623",
        "45, 30, 31.5, 30, 0.2638, 0.8814",
        "30, 20, 21, 20, 0.3618, 1.3089"
    })
    void theSecondPlanesLine(double peak, double delta, double residual, double residualDelta, double a, double b) {
        ModifiedPressure line = line(peak, delta, residual, residualDelta, 0, 0);
        assertThat(line.intercept().nominal()).isCloseTo(a, within(0.5e-4));
        assertThat(line.gradient().nominal()).isCloseTo(b, within(0.5e-4));
    }

    /** With no loss of strength the line is Mononobe-Okabe's tangent, on both sides of φ + δ + α − β = 90° and on it. */
    @ParameterizedTest
    @ValueSource(doubles = {-20, 20, 25, 35})
    void withoutSofteningTheLineStartsAtCoulomb(double alpha) {
        Expr coulomb = new ActivePressure(
                        Names.PLAIN,
                        degrees(45),
                        degrees(30),
                        degrees(alpha),
                        Optional.of(degrees(10)),
                        Optional.empty())
                .coefficient();
        assertThat(line(45, 30, 45, 30, alpha, 10).intercept().nominal()).isCloseTo(coulomb.nominal(), within(1e-7));
    }

    /** The usual tables of Meyerhof's and Vesić's factors. */
    @ParameterizedTest
    @CsvSource({"0, 5.14, 1, 0, 0", "30, 30.14, 18.40, 15.67, 22.40", "45, 133.87, 134.87, 262.74, 271.75"})
    void bearingFactors(double phi, double nc, double nq, double meyerhof, double vesic) {
        BearingFactors factors = BearingFactors.meyerhof(degrees(phi));
        assertThat(Stream.of(
                                factors.nc(),
                                factors.nq(),
                                factors.ngamma(),
                                BearingFactors.vesic(degrees(phi)).ngamma())
                        .mapToDouble(Expr::nominal)
                        .toArray())
                .containsExactly(new double[] {nc, nq, meyerhof, vesic}, within(0.005));
    }

    /** FHWA GEC 11, Example E4, in SI: two combinations of factored loads on one block, in one situation. */
    @Test
    void factoredLoadsOnAReinforcedBlock() {
        Expr length = constant(5.4864, Unit.M);
        Expr height = constant(7.8151, Unit.M);
        Load block = Load.of(Direction.DOWN, force(841.92), length.over(2));
        Load traffic =
                Load.of(Direction.DOWN, force(11.9701 * 5.4864), length.over(2)).times(constant(1.75));
        Load soil = Load.of(Direction.FORWARD, force(199.64), height.over(3)).times(constant(1.5));
        Load live = Load.of(Direction.FORWARD, force(31.085), height.over(2)).times(constant(1.75));
        Resultant light = new Resultant(Names.PLAIN, length, List.of(block, soil, live));
        Resultant heavy = new Resultant(
                new Names("bearing_", "b"), length, List.of(block.times(constant(1.35)), traffic, soil, live));
        List<Check> checks = Situation.named("strength")
                .check(light.sliding(Expr.tan(degrees(30)), List.of()))
                .check(light.eccentricityWithin(constant(0.25)))
                .check(heavy.bearing(constant(502.7, Unit.KPA), BasePressure.UNIFORM))
                .build()
                .checks();
        assertThat(checks.get(0).factor()).isCloseTo(1.37, within(0.005));
        assertThat(checks.get(1).demand().nominal()).isCloseTo(1.1796, within(0.002));
        assertThat(checks.get(2).factor()).isCloseTo(1.57, within(0.005));
    }

    private static ModifiedPressure line(
            double peak, double delta, double residual, double residualDelta, double alpha, double slope) {
        return ModifiedPressure.of(
                Names.PLAIN,
                new ModifiedPressure.Friction(degrees(peak), degrees(delta)),
                new ModifiedPressure.Friction(degrees(residual), degrees(residualDelta)),
                degrees(alpha),
                degrees(slope));
    }

    private static Expr force(double value) {
        return constant(value, Unit.KN_PER_M);
    }

    private static Expr degrees(double value) {
        return constant(value, Unit.DEGREE);
    }
}
