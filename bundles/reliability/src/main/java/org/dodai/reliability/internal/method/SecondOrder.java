package org.dodai.reliability.internal.method;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.reliability.internal.math.Phi;

/** The formulas for the probability beyond a paraboloid at a distance β ≥ 0. Each gives NaN where it does not apply. */
enum SecondOrder implements Choice {
    TVEDT,
    HOHENBICHLER,
    BREITUNG;

    @Override
    public Text label() {
        return Text.plain(
                switch (this) {
                    case TVEDT -> "Tvedt";
                    case HOHENBICHLER -> "Hohenbichler-Rackwitz";
                    case BREITUNG -> "Breitung";
                });
    }

    double probability(double beta, double[] curvatures) {
        double plane = Phi.tail(beta);
        double p = switch (this) {
            case BREITUNG -> plane * correction(beta, curvatures);
            case HOHENBICHLER -> plane * correction(Phi.density(beta) / plane, curvatures);
            case TVEDT -> tvedt(beta, curvatures);
        };
        return p > 0 && p < 1 ? p : Double.NaN;
    }

    private static double tvedt(double beta, double[] curvatures) {
        double plane = Phi.tail(beta);
        double a = beta * plane - Phi.density(beta);
        double atBeta = correction(beta, curvatures);
        Complex turned = Complex.ONE;
        for (double curvature : curvatures) {
            turned = turned.divide(new Complex(1 + beta * curvature, curvature).sqrt());
        }
        return plane * atBeta
                + a * (atBeta - correction(beta + 1, curvatures))
                + (beta + 1) * a * (atBeta - turned.getReal());
    }

    static double correction(double distance, double[] curvatures) {
        return Arrays.stream(curvatures)
                .map(curvature -> 1 / Math.sqrt(1 + distance * curvature))
                .reduce(1, (a, b) -> a * b);
    }
}
