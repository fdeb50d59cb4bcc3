package org.dodai.reliability.internal.distribution;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.LogGamma;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.reliability.internal.random.RandomStream;

/** The variable x = scale × E^t: Weibull's of shape 1/t for t above 0, and Fréchet's of shape −1/t for t below. */
public record PowerLaw(double mean, double sd, double scale, double power) implements ExponentialBased {
    public static PowerLaw weibull(double mean, double sd) {
        return of(mean, sd, 50);
    }

    /** The variance is finite only for a shape above 2. */
    public static PowerLaw frechet(double mean, double sd) {
        return of(mean, sd, -0.5 + 1e-15);
    }

    private static PowerLaw of(double mean, double sd, double furthest) {
        double wanted = Math.sqrt(Math.log1p((sd / mean) * (sd / mean)));
        UnivariateFunction gap =
                t -> Math.sqrt(Math.max(0, LogGamma.value(1 + 2 * t) - 2 * LogGamma.value(1 + t))) / wanted - 1;
        if (!(sd / mean >= 1e-4 && sd / mean <= 1000)) {
            throw new InputException(Text.of(
                    "the coefficient of variation is {0}; this family takes 0.0001 to 1000.",
                    "変動係数が {0} です。この分布で使えるのは 0.0001～1000 です。", sd / mean));
        }
        double power =
                new BrentSolver(1e-15, 1e-300, 1e-16).solve(500, gap, Math.min(0, furthest), Math.max(0, furthest));
        return new PowerLaw(mean, sd, mean / Math.exp(LogGamma.value(1 + power)), power);
    }

    @Override
    public boolean rises() {
        return power > 0;
    }

    @Override
    public double fromExponential(double e) {
        return scale * Math.pow(e, power);
    }

    @Override
    public double toExponential(double x) {
        return Math.pow(Math.max(0, x) / scale, 1 / power);
    }

    @Override
    public double rate(double x, double e) {
        return x > 0 ? e / (x * Math.abs(power)) : 0;
    }

    @Override
    public void sample(RandomStream stream, double[] out, int count) {
        stream.exponentials(out, count);
        stream.math().ln(out, out, count);
        Marginal.stretch(out, count, Math.log(scale), power);
        stream.math().exp(out, out, count);
    }
}
