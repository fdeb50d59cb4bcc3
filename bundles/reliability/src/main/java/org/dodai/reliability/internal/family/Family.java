package org.dodai.reliability.internal.family;

import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;

/** What the built-in families share. */
abstract class Family implements DistributionFamily {
    static final Input<Double> MIN =
            Input.number("min", Unit.ONE, Range.ANY).label("Lower end", "下限").optional();
    static final Input<Double> MAX =
            Input.number("max", Unit.ONE, Range.ANY).label("Upper end", "上限").optional();

    private final String id;
    private final Text title;

    Family(String id, String english, String japanese) {
        this.id = id;
        title = new Text(english, japanese);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Text title() {
        return title;
    }

    final double positiveMean(Moments moments) {
        double mean = moments.requireMean();
        if (!(mean > 0)) {
            throw new InputException(Text.of(
                    "the mean is {0}, but that of a {1} variable must be above 0. It is the mean of the variable itself.",
                    "平均値が {0} ですが、{1} では 0 より大きい値が必要です（変数そのものの平均値を指定します）。", mean, id));
        }
        return mean;
    }

    static void requireOrdered(double min, double max) {
        if (!(min < max && Double.isFinite(max - min))) {
            throw new InputException(
                    Text.of("min ({0}) must be below max ({1}).", "min（{0}）は max（{1}）より小さくしてください。", min, max));
        }
    }

    /** Whether the case gives the family's own keys, all of them, in place of the moments. */
    static boolean givenByShape(Moments moments, Values inputs, List<Input<Double>> keys) {
        long given = keys.stream().filter(inputs::isGiven).count();
        boolean hasMoments = moments.mean().isPresent() || moments.sd().isPresent();
        if (given != (hasMoments ? 0 : keys.size())) {
            throw new InputException(Text.of(
                    "give either {0}, or mean with sd or cov, and not both.",
                    "「{0}」か「mean と sd（または cov）」のどちらか一方を指定してください。", Text.list(keys)));
        }
        return !hasMoments;
    }
}
