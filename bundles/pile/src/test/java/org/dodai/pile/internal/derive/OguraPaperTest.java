package org.dodai.pile.internal.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.result.Point;
import org.dodai.pile.internal.loadtest.Outcome;
import org.junit.jupiter.api.Test;

/** The figures of Ogura, Hino and Karkee. Their data are not printed; a COV of 0.448 and a mean N of 12 are inferred. */
class OguraPaperTest {
    private static final double[] KS = {0, 0.5, 1, 1.28, 1.64, 2};
    private static final List<Line> PRINTED = List.of(
            new Line(47.4, 6.47),
            new Line(42.2, 5.88),
            new Line(38.8, 5.30),
            new Line(36.5, 5.00),
            new Line(33.3, 4.61),
            new Line(30.4, 4.22));
    private static final double[][] TABLE_1 = {
        {2.45, 2.68, 2.90, 3.03, 3.22, 3.42},
        {2.39, 2.62, 2.83, 2.96, 3.14, 3.34},
        {2.24, 2.45, 2.64, 2.76, 2.94, 3.13},
        {2.04, 2.23, 2.41, 2.52, 2.68, 2.84},
        {1.83, 2.00, 2.16, 2.26, 2.40, 2.55},
        {1.64, 1.79, 1.93, 2.02, 2.15, 2.28}
    };

    /** Four points with the paper's mean line, mean N and COV, and the σ / μ of its line for k = 1.64. */
    private static List<Point> standIn() {
        Line mean = PRINTED.get(0);
        double off = (1 - PRINTED.get(4).at(12) / mean.at(12)) / 1.64 / Math.sqrt(2);
        double spread = mean.at(12) / mean.slope() * Math.sqrt((0.75 * 0.448 * 0.448 - off * off) / (1 + off * off));
        return Stream.of(12 - spread, 12 + spread)
                .flatMap(n -> Stream.of(new Point(n, mean.at(n) * (1 - off)), new Point(n, mean.at(n) * (1 + off))))
                .toList();
    }

    @Test
    void tableOneFromThePrintedLines() {
        Regression fit =
                Regression.of(standIn(), Optional.empty(), Regression.Variance.PROPORTIONAL, Regression.Family.NORMAL);
        UnitResistance sand = new UnitResistance(
                Optional.empty(),
                "",
                "fs",
                UnitResistance.Measure.N,
                0,
                List.of(),
                List.of(new Piece(Double.POSITIVE_INFINITY, Piece.Kind.SIGMA, standIn(), fit, 2)));
        List<Trial> trials = IntStream.range(0, KS.length)
                .mapToObj(i -> Trial.of(sand, KS[i], List.of(PRINTED.get(i))))
                .toList();
        for (int row = 0; row < TABLE_1.length; row++) {
            for (int k = 0; k < KS.length; k++) {
                assertThat(new Loading(3, row / 10.0).lognormal(trials.get(k)).nominal())
                        .isCloseTo(TABLE_1[row][k], within(0.01));
            }
        }
        Map.of(3.0, 1.64, 2.5, 0.5)
                .forEach((target, k) -> assertThat(new Derivation(
                                        Arrays.stream(KS).boxed().toList(),
                                        List.of(trials),
                                        new Loading(3, 0.1),
                                        List.of(),
                                        target)
                                .chosen()
                                .get(0)
                                .k())
                        .isEqualTo(k));
    }

    @Test
    void theAnalysisMakesThePapersChoiceOnSuchData() {
        String table = standIn().stream()
                .map(point -> point.x() + "," + point.y())
                .collect(Collectors.joining("\n", "N,resistance\n", ""));
        Outcome.of("pile-formula", table, "data: t, variance: proportional")
                .has("k", 1.64, 0)
                .has("beta", 3.14, 0.01)
                .has("exceedance", 0.95, 0.005)
                .has("pf", 8.5e-4, 0.3e-4)
                .has("trials/4/betas/3/beta", 2.68, 0.01)
                .warns("rests on 4 tests");
    }

    @Test
    void betaFromSlopesOfSection55() {
        // The paper's 25.4 and 7.3 are in tf; their rounding moves β by up to 0.04.
        assertThat(new Loading(3, 0.1)
                        .fromSlopes(new Summary(25.4 * 9.80665, 7.3 * 9.80665), 147)
                        .nominal())
                .isCloseTo(5.34, within(0.01));
    }
}
