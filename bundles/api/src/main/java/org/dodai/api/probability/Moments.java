package org.dodai.api.probability;

import java.util.OptionalDouble;
import org.dodai.api.InputException;
import org.dodai.api.Text;

/** The mean and standard deviation of the variable itself, never of its logarithm, as far as the case gave them. */
public record Moments(OptionalDouble mean, OptionalDouble sd) {
    public static Moments of(double mean, double sd) {
        return new Moments(OptionalDouble.of(mean), OptionalDouble.of(sd));
    }

    /** Returns the mean, or throws the input error that asks for it. */
    public double requireMean() {
        return mean.orElseThrow(() -> new InputException(Text.of(
                "this distribution needs mean, or nominal with bias or fractile",
                "この分布には mean、または nominal と bias（か fractile）が必要です")));
    }

    /** Returns the standard deviation, or throws the input error that asks for it. */
    public double requireSd() {
        return sd.orElseThrow(
                () -> new InputException(Text.of("this distribution needs sd or cov", "この分布には sd または cov が必要です")));
    }
}
