package org.dodai.reliability.internal.family;

import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.Gumbel;
import org.osgi.service.component.annotations.Component;

/** {@code dist: gumbel}. */
@Component(service = DistributionFamily.class)
public final class GumbelFamily extends Family {
    public GumbelFamily() {
        super("gumbel", "Gumbel, of largest values", "グンベル分布（最大値）");
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        return new Gumbel(moments.requireMean(), moments.requireSd());
    }
}
