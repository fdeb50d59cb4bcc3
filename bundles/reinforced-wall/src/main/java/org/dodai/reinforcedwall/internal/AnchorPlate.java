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
import org.dodai.api.input.Values;
import org.dodai.reinforcedwall.ReinforcedZone;
import org.dodai.reinforcedwall.internal.load.Coefficients;

/** Tie bars that end in plates, as in a multi-anchor wall. */
final class AnchorPlate extends ReinforcementKind {
    private static final Input<Variable> DIAMETER = Steel.size("bar_diameter_mm", "d", 5, 100)
            .label("Diameter of a tie bar, at the root of its thread", "タイバーの直径（ねじ部の谷径）");
    private static final Input<Variable> AREA = Input.variable(
                    "plate_area", "A_p", Unit.M2, Range.above(0).to(2))
            .label("Area of a plate", "アンカープレートの面積")
            .optional();
    private static final Input<Variable> NQ = Input.variable(
                    "nq", "N_q,p", Unit.ONE, Range.from(1).to(1000))
            .label("Bearing factor of a plate on confining stress", "プレートの引抜き支持力係数（拘束圧項）")
            .help(
                    "From the chart of the manual for these walls; that of a footing does not apply.",
                    "設計・施工マニュアルの図から読みます。直接基礎の値は使えません。");
    private static final Input<Variable> NC = Input.variable(
                    "nc", "N_c,p", Unit.ONE, Range.from(0).to(1000))
            .label("Bearing factor of a plate on cohesion", "プレートの引抜き支持力係数（粘着力項）")
            .byDefault(0);

    AnchorPlate() {
        super(
                "anchor-plate",
                Text.of("Tie bars with anchor plates", "アンカープレート付きタイバー"),
                ReinforcedZone.Family.ANCHOR_PLATE,
                List.of(Steel.SPACING, DIAMETER, AREA),
                Steel.inputs(NQ, NC));
    }

    @Override
    Function<Level, Resistance> resistance(Setting setting) {
        Product product = setting.product();
        Values inputs = product.common;
        Steel steel = new Steel(setting);
        Expr active = Coefficients.rankine(setting.fill().frictionAngle());
        return level -> {
            Expr share = product.require(level, AREA).over(steel.spacing(level));
            return new Resistance(
                    steel.strength(level, steel.roundArea(product.require(level, DIAMETER))),
                    Optional.empty(),
                    Optional.of(overburden -> level.named("plate_resistance", "Q_p", Unit.KN_PER_M)
                            .label("Resistance of the plates", "プレートの引抜き抵抗力")
                            .clause(Text.of("Multi-anchor walls; unconfirmed", "多数アンカー式補強土壁（未確認）"))
                            .is(share.times(setting.fill()
                                    .cohesion()
                                    .times(inputs.get(NC))
                                    .plus(active.times(overburden)
                                            .times(inputs.get(NQ).minus(1)))))),
                    Optional.empty(),
                    Optional.empty());
        };
    }
}
