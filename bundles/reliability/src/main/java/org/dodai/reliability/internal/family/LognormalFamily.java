package org.dodai.reliability.internal.family;

import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.Lognormal;
import org.osgi.service.component.annotations.Component;

/** {@code dist: lognormal}. */
@Component(service = DistributionFamily.class)
public final class LognormalFamily extends Family {
    public LognormalFamily() {
        super("lognormal", "Lognormal", "対数正規分布");
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        return Lognormal.of(positiveMean(moments), moments.requireSd());
    }
}
