package org.dodai.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.engine.Engine;
import org.dodai.formula.internal.FormulaStructure;
import org.dodai.reliability.internal.Components;
import org.dodai.reliability.internal.distribution.Gumbel;
import org.dodai.reliability.internal.distribution.Marginal;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.random.Purpose;
import org.dodai.reliability.internal.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
    /** The 1e-10 fractiles of both tails and the median, from SciPy and mpmath. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {dist: normal, mean: 10, sd: 3}; -9.08402270721217; 10; 29.08402270721217
            {dist: lognormal, mean: 10, cov: 0.3}; 1.4800244342810376; 9.578262852211514; 61.98757070562941
            {dist: gumbel, mean: 10, sd: 3}; 1.3130083935807066; 9.507147232727924; 62.50938732452008
            {dist: weibull, mean: 10, sd: 3}; 0.02248053037814231; 10.03750537703907; 25.780270576556518
            {dist: frechet, mean: 10, sd: 3}; 4.722329694721512; 9.281515340061784; 734.2199765309335
            {dist: gamma, mean: 10, sd: 3}; 0.5922757125857714; 9.701652924419331; 42.099581968927396
            {dist: beta, mean: 10, sd: 3, max: 30}; 0.23415352226055472; 9.840274879821436; 27.120535373825984
            {dist: exponential, mean: 10}; 1.00000000005e-9; 6.931471805599453; 230.25850929940458
            {dist: uniform, min: 0, max: 20}; 2e-9; 10; 19.999999998
            {dist: triangular, min: 1, mode: 3, max: 10}; 1.0000424264068712; 4.387513919839088; 9.999920627460668
            {dist: normal, mean: 0, sd: 1, min: 9}; 9.000000000010979; 9.075787065491833; 11.252265916368975
            """)
    void bothTailsAreAccurate(String statement, double low, double median, double high) {
        Distribution distribution = distribution(statement);
        assertThat(distribution.quantile(1e-10)).isCloseTo(low, withinPercentage(1e-9));
        assertThat(distribution.quantile(0.5)).isCloseTo(median, withinPercentage(1e-9));
        assertThat(distribution.inverseSurvival(1e-10)).isCloseTo(high, withinPercentage(1e-9));
        assertThat(distribution.cdf(low)).isCloseTo(1e-10, withinPercentage(0.1));
        assertThat(distribution.survival(high)).isCloseTo(1e-10, withinPercentage(0.001));
        double step = 1e-5 * distribution.sd();
        assertThat(distribution.density(median))
                .isCloseTo(
                        (distribution.cdf(median + step) - distribution.cdf(median - step)) / (2 * step),
                        withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal",
                "lognormal",
                "gumbel",
                "weibull",
                "frechet",
                "gamma",
                "exponential",
                "uniform",
                "triangular",
                "beta, max: 30",
                "gumbel, min: 9, max: 14",
                "weibull, periods: 50"
            })
    void samplesFollowTheDistribution(String family) {
        Marginal marginal = Marginal.of(distribution("{mean: 10, sd: 3, dist: " + family + "}"));
        double[] samples = new double[200_000];
        marginal.sample(RandomStream.of(1, Purpose.CRUDE, 0), samples, samples.length);
        assertThat(Arrays.stream(samples).average().orElseThrow())
                .isCloseTo(marginal.mean(), within(4 * marginal.sd() / Math.sqrt(samples.length)));
        long[] bins = new long[100];
        Arrays.stream(samples).forEach(x -> bins[(int) (100 * marginal.cdf(x))]++);
        double chiSquare = Arrays.stream(bins)
                .mapToDouble(count -> Math.pow(count - 2000.0, 2) / 2000)
                .sum();
        assertThat(chiSquare).isLessThan(new ChiSquaredDistribution(99).inverseCumulativeProbability(0.9999));
    }

    @Test
    void theZigguratsTailsHoldTheirShare() {
        RandomStream stream = RandomStream.of(2, Purpose.CRUDE, 0);
        double[] values = new double[20_000];
        long beyondNormal = 0;
        long beyondExponential = 0;
        for (int block = 0; block < 2000; block++) {
            stream.normals(values, values.length);
            beyondNormal += Arrays.stream(values).filter(z -> z < -4.2).count();
            stream.exponentials(values, values.length);
            beyondExponential += Arrays.stream(values).filter(e -> e > 10).count();
        }
        // Both lie past the last layer: 4e7 Φ(−4.2) = 534 and 4e7 exp(−10) = 1816, give or take four deviations.
        assertThat(beyondNormal).isBetween(442L, 626L);
        assertThat(beyondExponential).isBetween(1646L, 1986L);
    }

    @Test
    void aSeedMeansWhatItDoesInNumPysPhiloxAndSfc64() {
        RandomStream stream = RandomStream.of(7, Purpose.CRUDE, 3);
        assertThat(List.of(stream.nextLong(), stream.nextLong()))
                .containsExactly(0x11beb7af804d1e6fL, 0x789c629c897f783cL);
    }

    /** Values of 50-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({"-8, -3.55573190666613", "5, 15.0649982506629", "9, 43.6281491133321", "20, 203.917155371097"})
    void theStandardGumbelFarOut(double u, double x) {
        Gumbel gumbel = new Gumbel(0.5772156649015329, Math.PI / Math.sqrt(6));
        assertThat(gumbel.fromNormal(u)).isCloseTo(x, withinPercentage(1e-10));
        assertThat(gumbel.toNormal(x)).isCloseTo(u, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "3, 1.349898031630095e-3",
        "8, 6.220960574271784e-16",
        "20, 2.753624118606234e-89",
        "37, 5.725571222524577e-300"
    })
    void theNormalTailFarOut(double u, double p) {
        assertThat(Phi.tail(u)).isCloseTo(p, withinPercentage(1e-10));
        assertThat(Phi.beta(p)).isCloseTo(u, withinPercentage(1e-10));
    }

    @Test
    void theMaximumOfGumbelsKeepsItsScatterAndMovesItsMean() {
        Distribution maximum = distribution("{dist: gumbel, mean: 10, sd: 3, periods: 50}");
        assertThat(maximum.mean()).isCloseTo(10 + 3 * Math.sqrt(6) / Math.PI * Math.log(50), within(1e-9));
        assertThat(maximum.sd()).isCloseTo(3, within(1e-9));
        // A β of 4.7 a year is 3.8263 in 50 years.
        assertThat(Phi.beta(distribution("{dist: normal, mean: 0, sd: 1, periods: 50}")
                        .survival(4.7)))
                .isCloseTo(3.8263, within(5e-5));
    }

    @Test
    void theMeanFollowsFromNominalAndBiasOrFractile() {
        assertThat(distribution("{dist: lognormal, nominal: 200, bias: 1.1, cov: 0.1}")
                        .sd())
                .isCloseTo(22, within(1e-12));
        // The 5% value of a normal variable is its mean less 1.6448536 deviations.
        assertThat(distribution("{dist: normal, nominal: 200, fractile: 0.05, cov: 0.1}")
                        .mean())
                .isCloseTo(200 / (1 - 0.16448536), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {dist: lognormal, mean: 0, sd: 1}; must be above 0
            {dist: uniform, min: 2, max: 2}; must be below max
            {dist: uniform, min: 0, max: 2, mean: 1}; not both
            {dist: triangular, min: 0, mode: 3, max: 2}; mode (3)
            {dist: beta, mean: 0.5, sd: 0.5}; must be below 0.5
            {dist: lognormal, nominal: 5, fractile: 0.05, sd: 1}; cannot be found
            {dist: gauss, mean: 0, sd: 1}; normal
            """)
    void anImpossibleStatementIsRefused(String statement, String message) {
        assertThatThrownBy(() -> distribution(statement))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** Catches the distribution that the engine hands to an analysis. */
    private static Distribution distribution(String statement) {
        AtomicReference<Distribution> caught = new AtomicReference<>();
        Analysis catcher = new Analysis() {
            @Override
            public String id() {
                return "catch";
            }

            @Override
            public Text title() {
                return Text.EMPTY;
            }

            @Override
            public List<Input<?>> inputs() {
                return List.of();
            }

            @Override
            public Task prepare(Study study, Values options) {
                caught.set(study.randomVariables().get(0).distribution());
                return execution -> Result.builder().build(Fields.EMPTY);
            }
        };
        Engine.of(Components.with(new FormulaStructure(), catcher))
                .run(Problem.of("{x: " + statement + "}", "x").input().with("analyses.catch", "{}"));
        return caught.get();
    }
}
