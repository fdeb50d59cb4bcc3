package org.dodai.reinforcedwall.internal.load;

import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.ONE;
import static org.dodai.api.graph.Expr.constant;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.reinforcedwall.LoadModel;
import org.dodai.reinforcedwall.ReinforcedZone;
import org.dodai.reinforcedwall.ReinforcedZone.Family;
import org.osgi.service.component.annotations.Component;

/** The Simplified Stiffness Method of Allen and Bathurst (2015). */
@Component(service = LoadModel.class)
public final class SimplifiedStiffness implements LoadModel {
    private static final Text SOURCE = Text.of("Simplified Stiffness Method; unconfirmed", "簡易剛性法（未確認）");
    private static final Influences.Constants KEYS = Influences.Constants.of(0.16, 0.26, 0.5, 0.57, 0.15, 0.40, 16);
    private static final Input<Variable> AT_TOP = Influences.unconfirmed(
                    "top_share", "D_0", ONE, Range.from(0).to(1), 0.12)
            .label("Share of the peak load at the top", "天端での張力と最大値の比");
    private static final Input<Variable> DEPTH_SCALE = Influences.scale("depth_scale", "C_h", 0.40)
            .label("Coefficient of the depth of the peak", "張力が最大に達する深さの係数");
    private static final Input<Variable> DEPTH_EXPONENT = Influences.exponent("depth_exponent", "b_h", 1.2)
            .label("Exponent of the depth of the peak", "張力が最大に達する深さの指数");
    private static final Input<Variable> REFERENCE = Influences.unconfirmed(
                    "reference_height", "H_ref", M, Range.above(0), 6)
            .label("Reference height for the surcharge", "上載荷重に対する基準壁高");
    private static final Input<Variable> STRAIN = Input.variable(
                    "allowed_strain", "ε_a", ONE, Range.above(0).to(0.1))
            .label("Allowed strain of a geosynthetic", "ジオシンセティックスの許容ひずみ")
            .defaultRule("0.02; behind a wrapped face 0.025", "0.02（巻込み式は 0.025）")
            .unconfirmed();
    private static final Input<Values> CONSTANTS = KEYS.group(AT_TOP, DEPTH_SCALE, DEPTH_EXPONENT, REFERENCE, STRAIN);

    @Override
    public String id() {
        return "simplified-stiffness";
    }

    @Override
    public Text title() {
        return Text.of("Simplified Stiffness Method", "簡易剛性法（Simplified Stiffness Method）");
    }

    @Override
    public Text description() {
        return Text.of(
                "Working loads in geosynthetic and steel walls, after Allen and Bathurst (2015). Its formula and constants are unconfirmed.",
                "ジオシンセティックスと鋼製補強材の供用時の張力を推定します（Allen・Bathurst、2015）。式と定数は出典未確認です。");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(CONSTANTS);
    }

    @Override
    public boolean predictsWorkingLoads() {
        return true;
    }

    @Override
    public Optional<Expr> allowedStrain(ReinforcedZone wall, Values inputs) {
        return wall.family() == Family.GEOSYNTHETIC
                ? Optional.of(inputs.get(CONSTANTS)
                        .getOr(STRAIN, constant(wall.stiffFacing().isPresent() ? 0.02 : 0.025)))
                : Optional.empty();
    }

    @Override
    public Prediction predict(ReinforcedZone wall, Values inputs) {
        Values constants = inputs.get(CONSTANTS);
        Influences influences = new Influences(wall, KEYS, constants, SOURCE);
        Expr height = wall.height();
        Expr batter = influences.batter(wall.frictionAngle());
        Expr coefficient = wall.named("working_coefficient", "K_w", ONE)
                .label("Coefficient of the working load", "供用時の張力の係数")
                .clause(SOURCE)
                .is(Coefficients.active(wall)
                        .times(influences.global())
                        .times(influences.facing(column -> column.times(influences.relativeStiffness())))
                        .times(batter)
                        .times(influences.cohesion(
                                ratio -> Expr.exp(Expr.max(ratio, constant(0)).negated()))));
        Expr peakDepth = wall.named("peak_depth", "z_b", M)
                .label("Depth at which the load peaks", "張力が最大に達する深さ")
                .clause(SOURCE)
                .is(constants
                        .get(DEPTH_SCALE)
                        .times(height.regardedAs(ONE).power(constants.get(DEPTH_EXPONENT)))
                        .times(batter)
                        .regardedAs(M));
        Expr meanStiffness = wall.named("mean_local_stiffness", "S_m", Unit.KPA)
                .label("Mean local stiffness", "局所剛性の平均値")
                .is(Expr.sum(wall.layers().stream()
                                .map(layer -> layer.stiffness().over(layer.tributaryHeight()))
                                .toList())
                        .over(wall.layers().size()));
        Expr top = constants.get(AT_TOP);
        Expr surcharge = constants.get(REFERENCE).over(height).times(wall.surcharge());
        return influences
                .limits(this)
                .families(
                        Text.of("geosynthetics, strips and grids", "ジオシンセティックス・帯鋼・鋼製グリッド"),
                        Family.GEOSYNTHETIC,
                        Family.STEEL_STRIP,
                        Family.STEEL_GRID)
                .around(wall.layers().stream()
                        .map(layer -> {
                            Expr shape = influences
                                    .shape(layer)
                                    .is(Coefficients.falling(top, constant(1), layer.depth(), peakDepth));
                            Expr tension = layer.tributaryHeight()
                                    .times(wall.unitWeight()
                                            .times(height)
                                            .times(shape)
                                            .plus(surcharge))
                                    .times(coefficient);
                            return wall.family() == Family.GEOSYNTHETIC
                                    ? tension.times(influences.local(layer, meanStiffness))
                                    : tension;
                        })
                        .toList());
    }
}
