package org.dodai.reinforcedwall.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;

/** Reads the properties of the reinforcement, where what a layer gives for itself comes before what is given for all. */
final class Product {
    final Values common;

    private final Map<String, Expr> defaults = new HashMap<>();

    Product(Values common) {
        this.common = common;
    }

    Optional<Expr> find(Level level, Input<Variable> key) {
        return level.inputs()
                .flatMap(own -> own.find(key))
                .or(() -> common.find(key))
                .map(Expr.class::cast);
    }

    Expr require(Level level, Input<Variable> key) {
        return find(level, key)
                .orElseThrow(() -> common.refusal(
                        key,
                        Text.of(
                                "layer {0} needs this key, here or in the layer itself: {1}.",
                                "{0} 段目にこのキーが必要です（ここか、その段に指定）: {1}。", level.number(), key.label())));
    }

    Expr getOr(Level level, Input<Variable> key, Expr byDefault) {
        return find(level, key).orElseGet(() -> shared(key, byDefault));
    }

    /** Returns a property that no layer has for itself. */
    Expr shared(Input<Variable> key, Expr byDefault) {
        return defaults.computeIfAbsent(key.key(), unused -> common.getOr(key, byDefault));
    }
}
