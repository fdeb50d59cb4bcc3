package org.dodai.reliability.internal.family;

import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.PowerLaw;
import org.osgi.service.component.annotations.Component;

/** {@code dist: frechet}. */
@Component(service = DistributionFamily.class)
public final class FrechetFamily extends Family {
    public FrechetFamily() {
        super("frechet", "Fréchet, of largest values, from 0", "フレシェ分布（最大値）");
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        return PowerLaw.frechet(positiveMean(moments), moments.requireSd());
    }
}
