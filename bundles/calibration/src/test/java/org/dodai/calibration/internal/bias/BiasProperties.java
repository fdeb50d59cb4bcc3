package org.dodai.calibration.internal.bias;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BiasProperties {
    @Property(tries = 300, seed = "1")
    void aCensoredFitIsTheMaximumHoweverHeavyTheCensoring(@ForAll long seed) {
        Random random = new Random(seed);
        double scatter = 0.01 + random.nextDouble();
        double[] exact = draw(random, 3 + random.nextInt(20), scatter, 0);
        Sample sample = new Sample(exact, draw(random, 1 + random.nextInt(60), scatter, 2 * random.nextGaussian()));
        for (Family family : Family.values()) {
            Fit fit = Fit.of(family, sample).orElseThrow();
            Fit near = new Fit(
                    family,
                    fit.mu() + 1e-3 * fit.sigma() * random.nextGaussian(),
                    fit.sigma() * (1 + 1e-3 * random.nextGaussian()));
            assertThat(fit.logLikelihood(sample)).isGreaterThan(near.logLikelihood(sample));
        }
    }

    @Property(tries = 200, seed = "2")
    void theSufficientFactorKeepsThePromiseAndNoMilderOneDoes(@ForAll long seed, @ForAll Side side) {
        Random random = new Random(seed);
        double[] tied = Arrays.stream(draw(random, 3 + random.nextInt(200), 0.5, 0))
                .map(x -> Math.ceil(20 * x) / 20)
                .toArray();
        Sample sample = new Sample(tied, new double[0]);
        double promised = 0.5 + 0.499 * random.nextDouble();
        double factor = Coverage.of(side, sample, 1, promised).sufficient();
        assertThat(sample.values().filter(x -> side.sign * (factor - x) >= 0).count() / (double) tied.length)
                .isGreaterThanOrEqualTo(promised)
                .isEqualTo(Coverage.of(side, sample, factor, promised).share());
        assertThat(Coverage.of(side, sample, factor - side.sign * 1e-6, promised)
                        .share())
                .isLessThan(promised);
    }

    private static double[] draw(Random random, int n, double scatter, double shift) {
        return DoubleStream.generate(() -> Math.exp(scatter * (shift + random.nextGaussian())))
                .limit(n)
                .toArray();
    }
}
