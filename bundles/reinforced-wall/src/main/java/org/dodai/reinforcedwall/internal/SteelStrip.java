package org.dodai.reinforcedwall.internal;

import static org.dodai.api.Unit.ONE;
import static org.dodai.api.graph.Expr.constant;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Operation;
import org.dodai.api.graph.Operator;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.reinforcedwall.ReinforcedZone;
import org.dodai.reinforcedwall.internal.load.Coefficients;

/** Steel strips, ribbed unless the case gives lower coefficients of friction. */
final class SteelStrip extends ReinforcementKind {
    private static final Input<Variable> WIDTH =
            Steel.size("width_mm", "b", 10, 500).label("Width of a strip", "帯鋼の幅");
    private static final Input<Variable> THICKNESS =
            Steel.size("thickness_mm", "t", 1, 30).label("Thickness of a strip", "帯鋼の厚さ");
    private static final Input<Variable> HOLE = Steel.size("bolt_hole_mm", "d_h", 0, 100)
            .label("Width lost to bolt holes", "ボルト孔による控除幅")
            .defaultRule("0", "0");
    private static final Input<Variable> UNIFORMITY = Input.variable(
                    "uniformity_coefficient", "C_u", ONE, Range.from(1).to(1000))
            .label("Uniformity coefficient of the fill", "盛土材の均等係数")
            .defaultRule("4", "4");
    private static final Input<Variable> TOP = Input.variable(
                    "pullout_factor_top", "F*_0", ONE, Range.from(0).to(3))
            .label("Coefficient of pullout friction at the top", "天端での見かけの摩擦係数")
            .defaultRule("Japanese 1.5; FHWA 1.2 + log Cu, at most 2", "安全率法は 1.5。FHWA は 1.2 + log Cu（2 以下）");
    private static final Input<Variable> DEEP = Input.variable(
                    "pullout_factor_deep", "F*_1", ONE, Range.from(0).to(3))
            .label("Coefficient of pullout friction from the transition depth", "遷移深さ以深の見かけの摩擦係数")
            .defaultRule("Japanese tan 36°; FHWA tan φ", "安全率法は tan 36°。FHWA は tan φ");

    SteelStrip() {
        super(
                "steel-strip",
                Text.of("Steel strips", "帯鋼"),
                ReinforcedZone.Family.STEEL_STRIP,
                List.of(Steel.SPACING, WIDTH, THICKNESS),
                Steel.inputs(HOLE, UNIFORMITY, TOP, DEEP));
    }

    @Override
    Function<Level, Resistance> resistance(Setting setting) {
        Product product = setting.product();
        Values inputs = product.common;
        Steel steel = new Steel(setting);
        boolean fhwa = setting.code().isFhwa();
        boolean graded = fhwa && !inputs.isGiven(TOP);
        if (!graded && inputs.isGiven(UNIFORMITY)) {
            inputs.reject(
                    UNIFORMITY,
                    Text.of(
                            "only FHWA's default of pullout_factor_top uses this.",
                            "FHWA の pullout_factor_top の既定値にのみ使います。"));
        }
        Expr top = graded
                ? inputs.getOr(
                        TOP,
                        Expr.min(
                                constant(2),
                                constant(1.2)
                                        .plus(Operation.of(Operator.LOG10, inputs.getOr(UNIFORMITY, constant(4))))))
                : inputs.getOr(TOP.unconfirmed(), constant(1.5));
        Expr deep = fhwa
                ? inputs.getOr(DEEP, setting.fillFriction())
                : inputs.getOr(DEEP.unconfirmed(), Expr.tan(constant(36, Unit.DEGREE)));
        Expr hole = inputs.getOr(HOLE, constant(0));
        return level -> {
            Expr width = product.require(level, WIDTH);
            Expr coverage = width.times(Steel.METRES).over(steel.spacing(level));
            if (coverage.nominal() > 1) {
                inputs.reject(
                        Steel.SPACING,
                        Text.of(
                                "the strips of layer {0} are wider than their spacing.",
                                "{0} 段目の帯鋼の幅が水平間隔を超えています。", level.number()));
            }
            Expr section =
                    Expr.max(width.minus(hole), constant(0)).times(steel.remaining(product.require(level, THICKNESS)));
            return new Resistance(
                    steel.strength(level, section),
                    friction(level, pulloutFactor(level, setting, top, deep), coverage),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
        };
    }

    static Expr pulloutFactor(Level level, Setting setting, Expr top, Expr deep) {
        return level.named("pullout_factor", "F*", ONE)
                .label("Coefficient of pullout friction", "見かけの摩擦係数")
                .is(Coefficients.falling(top, deep, level.depth(), setting.transitionDepth()));
    }
}
