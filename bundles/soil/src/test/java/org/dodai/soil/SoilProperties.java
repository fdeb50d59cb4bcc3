package org.dodai.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.junit.jupiter.api.Test;

class SoilProperties {
    @Property(seed = "1", tries = 200)
    void aSmoothVerticalFaceGivesRankinesCoefficient(@ForAll @DoubleRange(min = 1, max = 60) double phi) {
        double sine = Math.sin(Math.toRadians(phi));
        assertThat(ActivePressure.coulomb(degrees(phi), degrees(0), degrees(0))
                        .coefficient()
                        .nominal())
                .isCloseTo((1 - sine) / (1 + sine), within(1e-14));
    }

    /** The closed forms against the force polygon of a wedge, maximised over its slip angle by brute force. */
    @Property(seed = "2", tries = 100)
    void theCoefficientIsThatOfTheWorstWedge(
            @ForAll @DoubleRange(min = 22, max = 45) double phi,
            @ForAll @DoubleRange(min = 0, max = 20) double delta,
            @ForAll @DoubleRange(min = -15, max = 30) double alpha,
            @ForAll @DoubleRange(min = 0, max = 0.35) double kh) {
        double worst = 0;
        for (double omega = 0.1; omega < 90; omega += 0.01) {
            double slip = Math.toRadians(omega - phi);
            double weight = 1 / Math.tan(Math.toRadians(omega)) + Math.tan(Math.toRadians(alpha));
            double closure = Math.cos(slip - Math.toRadians(alpha + delta));
            worst = closure > 0 ? Math.max(worst, weight * (Math.sin(slip) + kh * Math.cos(slip)) / closure) : worst;
        }
        ActivePressure pressure = kh == 0
                ? ActivePressure.coulomb(degrees(phi), degrees(delta), degrees(alpha))
                : ActivePressure.mononobeOkabe(degrees(phi), degrees(delta), degrees(alpha), Expr.constant(kh));
        assertThat(pressure.coefficient().nominal()).isCloseTo(worst, withinPercentage(1e-4));
    }

    @Property(seed = "3", tries = 300)
    void beyondTheSoilsLimitThereIsNoNumber(
            @ForAll @DoubleRange(min = 0.71, max = 5) double kh, @ForAll @DoubleRange(min = 0, max = 70) double alpha) {
        ActivePressure pressure =
                ActivePressure.mononobeOkabe(degrees(35), degrees(17.5), degrees(alpha), Expr.constant(kh));
        assertThat(pressure.coefficient().nominal()).isNaN();
        assertThat(pressure.whyUndefined().orElseThrow().english()).contains("tan φ = 0.700");
    }

    /** Lays a linear pressure with this peak that carries the load, and finds its centre by integration. */
    @Property(seed = "4", tries = 200)
    void theBasePressureIsInEquilibrium(@ForAll @DoubleRange(min = -1.4, max = 1.4) double e) {
        double peak = peak(e);
        double slope = peak <= 2 * 100.0 / 3 ? 2 * (peak - 100.0 / 3) / 3 : peak * peak / (2 * 100);
        double force = 0;
        double moment = 0;
        for (double x = 0.00005; x < 3; x += 0.0001) {
            force += Math.max(0, peak - slope * x) * 0.0001;
            moment += Math.max(0, peak - slope * x) * 0.0001 * (1.5 - x);
        }
        assertThat(force).isCloseTo(100, within(1e-4));
        assertThat(moment / force).isCloseTo(Math.abs(e), within(1e-5));
    }

    @Test
    void soilStrongerThanAnyHasNoThrustRatherThanAnUndefinedOne() {
        assertThat(ActivePressure.coulomb(degrees(120), degrees(80), degrees(0))
                        .coefficient()
                        .nominal())
                .isZero();
    }

    @Test
    void noPressureHoldsAResultantOutsideTheBase() {
        assertThat(DoubleStream.of(1.5, 2, -2).map(SoilProperties::peak)).containsOnly(Double.POSITIVE_INFINITY);
    }

    private static double peak(double e) {
        return BasePressure.TRAPEZOID
                .peak(Expr.constant(100, Unit.KN_PER_M), Expr.constant(3, Unit.M), Expr.constant(e, Unit.M))
                .nominal();
    }

    private static Expr degrees(double value) {
        return Expr.constant(value, Unit.DEGREE);
    }
}
