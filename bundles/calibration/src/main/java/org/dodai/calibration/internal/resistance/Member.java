package org.dodai.calibration.internal.resistance;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.graph.Expr;
import org.dodai.api.probability.RandomVariable;

/**
 * A member designed exactly to φ R_n = Σ γ S_n. Only the bias of its resistance matters, since the design fixes R_n.
 */
record Member(RandomVariable resistance, List<Load> loads) {
    record Load(String name, double factor, RandomVariable effect) {
        double nominal() {
            return effect.variable().nominal();
        }
    }

    static double bias(RandomVariable variable) {
        return variable.distribution().mean() / variable.variable().nominal();
    }

    static double cov(RandomVariable variable) {
        return variable.distribution().sd() / variable.distribution().mean();
    }

    /** Returns the resistance and then the loads. */
    List<RandomVariable> variables() {
        return Stream.concat(Stream.of(resistance), loads.stream().map(Load::effect))
                .toList();
    }

    List<RandomVariable> scattered() {
        return variables().stream().filter(each -> each.distribution().sd() > 0).toList();
    }

    double nominalLoad() {
        return loads.stream().mapToDouble(Load::nominal).sum();
    }

    double factoredLoad() {
        return loads.stream()
                .mapToDouble(load -> load.factor() * load.nominal())
                .sum();
    }

    /** Returns the resistance that the member would have with φ = 1. */
    Expr capacity() {
        return resistance
                .variable()
                .times(factoredLoad() / resistance.variable().nominal());
    }

    Expr demand() {
        return Expr.sum(loads.stream().map(load -> load.effect().variable()).toList());
    }
}
