package org.dodai.reliability.internal.family;

import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.Exponential;
import org.osgi.service.component.annotations.Component;

/** {@code dist: exponential}. */
@Component(service = DistributionFamily.class)
public final class ExponentialFamily extends Family {
    public ExponentialFamily() {
        super("exponential", "Exponential, from 0, or from mean - sd if sd is given", "指数分布");
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        return new Exponential(moments.requireMean(), moments.sd().orElseGet(() -> positiveMean(moments)));
    }
}
