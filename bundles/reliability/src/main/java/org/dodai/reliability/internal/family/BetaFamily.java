package org.dodai.reliability.internal.family;

import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.Stretched;
import org.osgi.service.component.annotations.Component;

/** {@code dist: beta}. */
@Component(service = DistributionFamily.class)
public final class BetaFamily extends Family {
    private static final Input<Double> LOW = MIN.byDefault(0);
    private static final Input<Double> HIGH = MAX.byDefault(1);

    public BetaFamily() {
        super("beta", "Beta, by its moments and its ends", "ベータ分布");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(LOW, HIGH);
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        double min = inputs.get(LOW);
        double max = inputs.get(HIGH);
        double mean = moments.requireMean();
        requireOrdered(min, max);
        if (!(min < mean && mean < max)) {
            throw new InputException(Text.of(
                    "the mean ({0}) must lie between min ({1}) and max ({2}).",
                    "平均値（{0}）は min（{1}）と max（{2}）の間にしてください。", mean, min, max));
        }
        double widest = Math.sqrt((mean - min) * (max - mean));
        if (!(moments.requireSd() < widest)) {
            throw new InputException(Text.of(
                    "the standard deviation is {0}; with this mean and these ends it must be below {1}.",
                    "標準偏差が {0} です。この平均値と上下限では {1} 未満にしてください。", moments.requireSd(), widest));
        }
        return Stretched.beta(mean, moments.requireSd(), min, max);
    }
}
