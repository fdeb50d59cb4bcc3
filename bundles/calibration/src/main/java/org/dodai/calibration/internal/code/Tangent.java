package org.dodai.calibration.internal.code;

import java.util.function.ToDoubleFunction;

/**
 * How one member's β would follow the factors, drawn through two of its designs. At the factors for which the first was sized it is
 * exact, and it needs nothing of a structure but that it can be checked at two sizes.
 */
final class Tangent {
    private final Designed at;
    private final Designed near;
    private final ToDoubleFunction<double[]> roomAt;
    private final ToDoubleFunction<double[]> roomNear;

    Tangent(Designed at, Designed near) {
        this.at = at;
        this.near = near;
        roomAt = at.demands().roomByFactors();
        roomNear = near.demands().roomByFactors();
    }

    Designed at() {
        return at;
    }

    Designed near() {
        return near;
    }

    /** Returns where between the two designs the rule is just met: 0 at the first and 1 at the second. */
    private double share(double[] factors) {
        double room = roomAt.applyAsDouble(factors);
        return room / (room - roomNear.applyAsDouble(factors));
    }

    double beta(double[] factors) {
        return at.beta() + share(factors) * (near.beta() - at.beta());
    }

    Designer.Guess guess(double[] factors) {
        double span = Math.log(near.size() / at.size());
        return new Designer.Guess(
                at.size() * Math.exp(share(factors) * span),
                (roomNear.applyAsDouble(factors) - roomAt.applyAsDouble(factors)) / span);
    }
}
