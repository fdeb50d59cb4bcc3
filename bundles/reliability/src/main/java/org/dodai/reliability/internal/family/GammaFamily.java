package org.dodai.reliability.internal.family;

import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.Stretched;
import org.osgi.service.component.annotations.Component;

/** {@code dist: gamma}. */
@Component(service = DistributionFamily.class)
public final class GammaFamily extends Family {
    public GammaFamily() {
        super("gamma", "Gamma", "ガンマ分布");
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        return Stretched.gamma(positiveMean(moments), moments.requireSd());
    }
}
