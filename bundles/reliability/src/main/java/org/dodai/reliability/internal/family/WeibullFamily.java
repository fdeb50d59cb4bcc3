package org.dodai.reliability.internal.family;

import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.PowerLaw;
import org.osgi.service.component.annotations.Component;

/** {@code dist: weibull}. */
@Component(service = DistributionFamily.class)
public final class WeibullFamily extends Family {
    public WeibullFamily() {
        super("weibull", "Weibull, of smallest values, from 0", "ワイブル分布（最小値）");
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        return PowerLaw.weibull(positiveMean(moments), moments.requireSd());
    }
}
