package org.dodai.reliability.internal.family;

import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.Normal;
import org.osgi.service.component.annotations.Component;

/** {@code dist: normal}. */
@Component(service = DistributionFamily.class)
public final class NormalFamily extends Family {
    public NormalFamily() {
        super("normal", "Normal", "正規分布");
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        return new Normal(moments.requireMean(), moments.requireSd());
    }
}
