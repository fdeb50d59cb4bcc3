package org.dodai.pile.internal.derive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.dodai.api.result.Point;

class DerivationProperties {
    private static final Summary PRIOR = new Summary(0, 0.3);

    @Property(tries = 25, seed = "1")
    void survivalRaisesTheFactorAndSaysMoreForTheSiteThanFailure(
            @ForAll @DoubleRange(min = 0.5, max = 3) double ratio) {
        double survived = allowed(List.of(new SiteTest(ratio, SiteTest.Outcome.SURVIVED, 1)));
        assertThat(survived).isGreaterThan(allowed(List.of()));
        assertThat(new SiteBelief(PRIOR, 0.2, List.of(new SiteTest(ratio, SiteTest.Outcome.SURVIVED, 1)))
                        .siteMean()
                        .mean())
                .isGreaterThan(new SiteBelief(PRIOR, 0.2, List.of(new SiteTest(ratio, SiteTest.Outcome.FAILED, 1)))
                        .siteMean()
                        .mean());
    }

    @Property(tries = 60, seed = "2")
    void aCountedLineIsTheHighestThatKeepsItsPromise(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0, max = 2.5) double k,
            @ForAll Regression.Variance variance) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Point> points = random.doubles(60, 1, 30)
                .mapToObj(n -> new Point(n, (60 + 5 * n) * random.nextDouble(0.7, 1.3)))
                .toList();
        Piece piece = new Piece(
                Double.POSITIVE_INFINITY,
                Piece.Kind.COUNTED,
                points,
                Regression.of(points, Optional.empty(), variance, Regression.Family.NORMAL),
                58);
        assertThat(1 - (double) piece.below(piece.line(k)) / 60).isGreaterThanOrEqualTo(Gauss.cdf(k));
        assertThat(1 - (double) piece.below(piece.line(k).times(1.000001)) / 60).isLessThan(Gauss.cdf(k));
    }

    private static double allowed(List<SiteTest> tests) {
        return new SiteBelief(PRIOR, 0.2, tests).allowedRatio(3, 0.1);
    }
}
