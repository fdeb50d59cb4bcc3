package org.dodai.reinforcedwall.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.reinforcedwall.ReinforcedZone;

/** Mats of welded wire, whose transverse bars bear on the fill. Pullout follows FHWA GEC 11 under every code. */
final class SteelGrid extends ReinforcementKind {
    private static final Input<Variable> WIRES = Input.variable(
                    "wires", "N", Unit.ONE, Range.from(2).to(100))
            .label("Longitudinal wires in a mat", "1 枚当たりの縦筋の本数")
            .optional();
    private static final Input<Variable> DIAMETER =
            Steel.size("wire_diameter_mm", "d", 2, 40).label("Diameter of a longitudinal wire", "縦筋の直径");
    private static final Input<Variable> WIRE_SPACING = Input.variable(
                    "wire_spacing", "S_l", Unit.M, Range.from(0.02).to(1))
            .label("Spacing of the longitudinal wires", "縦筋の間隔")
            .optional();
    private static final Input<Variable> BAR =
            Steel.size("transverse_diameter_mm", "t", 2, 40).label("Diameter of a transverse bar", "横筋の直径");
    private static final Input<Variable> BAR_SPACING = Input.variable(
                    "transverse_spacing", "S_t", Unit.M, Range.from(0.05).to(2))
            .label("Spacing of the transverse bars", "横筋の間隔")
            .optional();

    SteelGrid() {
        super(
                "steel-grid",
                Text.of("Steel grid", "鋼製グリッド"),
                ReinforcedZone.Family.STEEL_GRID,
                List.of(Steel.SPACING, WIRES, DIAMETER, WIRE_SPACING, BAR, BAR_SPACING),
                Steel.inputs());
    }

    @Override
    Function<Level, Resistance> resistance(Setting setting) {
        Product product = setting.product();
        Steel steel = new Steel(setting);
        return level -> {
            Expr wires = product.require(level, WIRES);
            Expr coverage = level.named("coverage", "R_c", Unit.ONE)
                    .label("Width of a mat over its spacing", "敷設率")
                    .is(wires.minus(1)
                            .times(product.require(level, WIRE_SPACING))
                            .over(steel.spacing(level)));
            if (coverage.nominal() > 1 + 1e-9) {
                product.common.reject(
                        Steel.SPACING,
                        Text.of(
                                "the mats of layer {0} are wider than their spacing.",
                                "{0} 段目のグリッドの幅が水平間隔を超えています。", level.number()));
            }
            if (wires.nominal() % 1 > 0) {
                product.common.reject(
                        WIRES,
                        Text.of(
                                "layer {0} has {1} wires; give a whole number.",
                                "{0} 段目の本数が {1} です。整数にしてください。", level.number(), wires.nominal()));
            }
            Expr bearing = product.require(level, BAR).times(Steel.METRES).over(product.require(level, BAR_SPACING));
            return new Resistance(
                    steel.strength(level, wires.times(steel.roundArea(product.require(level, DIAMETER)))),
                    friction(
                            level,
                            SteelStrip.pulloutFactor(level, setting, bearing.times(20), bearing.times(10)),
                            coverage),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
        };
    }
}
