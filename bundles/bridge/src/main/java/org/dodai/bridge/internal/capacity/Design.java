package org.dodai.bridge.internal.capacity;

import java.util.Optional;
import org.dodai.api.Numbers;
import org.dodai.api.Text;

/**
 * A designed bridge, and the ratios that it has at nominal values.
 *
 * @param pierShear the pier's shear capacity over its flexural strength
 * @param pileShear a pile's shear capacity over its shear when the foundation yields
 * @param response the pier's peak deformation under the design motion; NaN if that was not analysed or has no value
 */
record Design(
        Sizes sizes,
        double pierShear,
        double pileShear,
        double pierCoefficient,
        double foundationCoefficient,
        double ultimateDisplacement,
        double response) {
    /** The share by which a ratio may miss its factor, since hoops and flexure are sized in turn. */
    private static final double ROUNDING = 0.003;

    /** The share by which a ratio may exceed its factor and still count as designed to it. */
    private static final double SLACK = 0.03;

    static Design of(double[] x) {
        Sizes sizes = new Sizes(new Sizes.Member(x[0], x[1], x[2]), new Sizes.Member(x[3], x[4], x[5]), x[6]);
        return new Design(sizes, x[7], x[8], x[9], x[10], x[11], x[12]);
    }

    double[] numbers() {
        Sizes.Member pier = sizes.pier();
        Sizes.Member pile = sizes.pile();
        return new double[] {
            pier.diameter(),
            pier.steel(),
            pier.hoops(),
            pile.diameter(),
            pile.steel(),
            pile.hoops(),
            sizes.perRow(),
            pierShear,
            pileShear,
            pierCoefficient,
            foundationCoefficient,
            ultimateDisplacement,
            response
        };
    }

    Design withResponse(double peak) {
        return new Design(
                sizes, pierShear, pileShear, pierCoefficient, foundationCoefficient, ultimateDisplacement, peak);
    }

    double foundationRatio() {
        return foundationCoefficient / pierCoefficient;
    }

    double displacementRatio() {
        return ultimateDisplacement / response;
    }

    boolean meetsShear(double factor) {
        return meets(pierShear, factor) && meets(pileShear, factor);
    }

    boolean meetsFoundation(double factor) {
        return meets(foundationRatio(), factor);
    }

    /** Says which check the largest allowed members do not meet, if any. */
    Optional<Text> shortfall(Factors factors) {
        if (Double.isNaN(pierCoefficient)) {
            return Optional.of(Text.of(
                    "the pier's concrete crushes before its steel yields; allow a larger pier.diameter",
                    "橋脚の鉄筋が降伏する前にコンクリートが圧壊します。pier.diameter の上限を大きくしてください"));
        }
        if (!meetsFoundation(factors.foundation())) {
            return Optional.of(Text.of(
                    "the strongest foundation reaches γII {0}; allow more piles.per_row, or give more piles.rows",
                    "最も強い基礎でも γII は {0} です。piles.per_row の上限か piles.rows を大きくしてください",
                    Numbers.brief(foundationRatio(), 3)));
        }
        if (!meetsShear(factors.shear())) {
            return Optional.of(Text.of(
                    "the most hoops reach γI {0}; allow a higher hoop_percent",
                    "帯鉄筋を最大にしても γI は {0} です。hoop_percent の上限を大きくしてください",
                    Numbers.brief(Math.min(pierShear, pileShear), 3)));
        }
        if (Double.isNaN(response)) {
            return Optional.of(Text.of(
                    "the largest pier collapses under the design motion, or its history does not converge",
                    "最大の橋脚でも設計地震動で崩壊するか、時刻歴解析が収束しません"));
        }
        return meets(displacementRatio(), factors.displacement())
                ? Optional.empty()
                : Optional.of(Text.of(
                        "the largest pier reaches γIII {0}; allow a larger pier.diameter",
                        "最大の橋脚でも γIII は {0} です。pier.diameter の上限を大きくしてください", Numbers.brief(displacementRatio(), 3)));
    }

    /** Whether the least allowed size leaves a ratio well above its factor. */
    static boolean exceeds(double ratio, double factor) {
        return ratio > factor * (1 + SLACK);
    }

    private static boolean meets(double ratio, double factor) {
        return ratio >= factor * (1 - ROUNDING);
    }
}
