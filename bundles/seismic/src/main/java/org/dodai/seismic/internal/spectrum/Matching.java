package org.dodai.seismic.internal.spectrum;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Fits a motion to a spectrum at 5% damping, by scaling its Fourier amplitudes again and again and keeping its phases. */
final class Matching {
    static final double DAMPING = 0.05;

    private static final double SHORTEST = 0.1;
    private static final double LONGEST = 5;
    private static final int PERIODS = 60;
    private static final int ROUNDS = 16;
    private static final double SPACING = Math.log(LONGEST / SHORTEST) / (PERIODS - 1);

    final double[] motion;
    /** The least and the greatest spectrum over the target. */
    final double least;

    final double greatest;
    private final double[] logRatios = new double[PERIODS];

    private Matching(double[] motion, double dt, DesignSpectrum target) {
        this.motion = motion;
        for (int i = 0; i < PERIODS; i++) {
            double period = SHORTEST * Math.exp(i * SPACING);
            logRatios[i] = Math.log(100
                    * Oscillator.of(motion, dt, period, DAMPING).pseudoAcceleration()
                    / target.gal(period, DAMPING));
        }
        least = Math.exp(Arrays.stream(logRatios).min().orElseThrow());
        greatest = Math.exp(Arrays.stream(logRatios).max().orElseThrow());
    }

    /** Returns the best of the rounds, which is not always the last. */
    static Matching of(double[] start, double dt, DesignSpectrum target) {
        // The level is set first, for the rounds leave alone what lies outside the fitted periods.
        double level = Math.exp(-Arrays.stream(new Matching(start, dt, target).logRatios)
                .average()
                .orElseThrow());
        Matching now = new Matching(
                atRest(Arrays.stream(start).map(value -> value * level).toArray(), dt), dt, target);
        Matching best = now;
        for (int round = 0; round < ROUNDS; round++) {
            now = new Matching(atRest(now.corrected(dt), dt), dt, target);
            best = now.misfit() < best.misfit() ? now : best;
        }
        return best;
    }

    /** Returns a power of two with room enough that the end of a filtered motion does not wrap round to its start. */
    static int padded(int size) {
        return Integer.highestOneBit(2 * size - 1) * 2;
    }

    /** Returns the start of the real part of the inverse transform. */
    static double[] inverse(double[][] transform, int size) {
        FastFourierTransformer.transformInPlace(transform, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(transform[0], size);
    }

    private double misfit() {
        return Math.max(greatest, 1 / least);
    }

    private double[] corrected(double dt) {
        int size = padded(motion.length);
        double[][] transform = {Arrays.copyOf(motion, size), new double[size]};
        FastFourierTransformer.transformInPlace(transform, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 1; k < size; k++) {
            double gain = gain(size * dt / Math.min(k, size - k));
            transform[0][k] *= gain;
            transform[1][k] *= gain;
        }
        return inverse(transform, motion.length);
    }

    /** Log-log between the fitted periods, and fading to 1 within an octave beyond them. */
    private double gain(double period) {
        double place = Math.log(period / SHORTEST) / SPACING;
        double inside = Math.max(0, Math.min(PERIODS - 1, place));
        double fade = 1 - Math.abs(place - inside) * SPACING / Math.log(2);
        if (fade <= 0) {
            return 1;
        }
        int i = Math.min(PERIODS - 2, (int) inside);
        return Math.exp(-fade * (logRatios[i] + (inside - i) * (logRatios[i + 1] - logRatios[i])));
    }

    /** Tapers both ends, and takes away two slow swells so that the ground ends at rest where it began. */
    private static double[] atRest(double[] motion, double dt) {
        int last = motion.length - 1;
        double taper = Math.min(0.5 / dt, last / 10.0);
        double sum = 0;
        double moment = 0;
        double swellSum = 0;
        double swellMoment = 0;
        for (int i = 0; i <= last; i++) {
            motion[i] *= Math.min(1, Math.min(i, last - i) / taper);
            double x = 2.0 * i / last - 1;
            sum += motion[i];
            moment += motion[i] * x;
            swellSum += 1 - x * x;
            swellMoment += (1 - x * x) * x * x;
        }
        for (int i = 0; i <= last; i++) {
            double x = 2.0 * i / last - 1;
            motion[i] -= (1 - x * x) * (sum / swellSum + x * moment / swellMoment);
        }
        return motion;
    }
}
