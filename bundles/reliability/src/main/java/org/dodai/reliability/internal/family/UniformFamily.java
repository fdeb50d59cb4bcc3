package org.dodai.reliability.internal.family;

import java.util.List;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.Uniform;
import org.osgi.service.component.annotations.Component;

/** {@code dist: uniform}. */
@Component(service = DistributionFamily.class)
public final class UniformFamily extends Family {
    public UniformFamily() {
        super("uniform", "Uniform, by its ends or its moments", "一様分布");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(MIN, MAX);
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        if (givenByShape(moments, inputs, List.of(MIN, MAX))) {
            requireOrdered(inputs.get(MIN), inputs.get(MAX));
            return new Uniform(inputs.get(MIN), inputs.get(MAX));
        }
        double half = Math.sqrt(3) * moments.requireSd();
        return new Uniform(moments.requireMean() - half, moments.requireMean() + half);
    }
}
