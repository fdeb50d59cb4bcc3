package org.dodai.bridge.internal.structure;

import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.ONE;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.model.Situation;
import org.dodai.api.result.Block;
import org.dodai.bridge.internal.frame.Dynamics;
import org.dodai.bridge.internal.frame.FreeField;
import org.dodai.bridge.internal.frame.Response;
import org.dodai.bridge.internal.history.DynamicsInputs;
import org.dodai.bridge.internal.model.Site;
import org.dodai.seismic.Accelerogram;
import org.dodai.seismic.Motions;
import org.dodai.seismic.Suite;

/** The checks of a situation that names ground motions. They rest on time histories, so fragility and risk can use them. */
final class Shaken {
    static final Input<Variable> REFERENCE_STRAIN = Input.variable(
                    "reference_strain", "γ_r", ONE, Range.from(1e-5).to(1))
            .label("Shear strain at which the soil's stiffness has halved", "規準ひずみ")
            .help("The strength of the soil is this times its shear modulus.", "せん断弾性係数との積が地盤のせん断強さになります。")
            .byDefault(Site.REFERENCE_STRAIN)
            .unconfirmed();
    static final Input<Variable> SOIL_DAMPING = Input.variable(
                    "damping_ratio", "h_G", ONE, Range.from(0).to(0.3))
            .label("Viscous damping ratio of the soil", "地盤の粘性減衰定数")
            .byDefault(Site.DAMPING_RATIO)
            .unconfirmed();
    static final Input<Values> SOIL = Input.group("site_response", REFERENCE_STRAIN, SOIL_DAMPING)
            .label("The soil in a time history", "時刻歴解析における自由地盤");

    private static final Input<Variable> MODEL_FACTOR = Input.variable(
                    "model_factor", "θ_D", ONE, Range.above(0).to(10))
            .label("Factor on the computed deformation of the pier", "橋脚の応答変位に乗じる係数")
            .help(
                    "Motions fitted to a spectrum scatter less than records do. A lognormal factor with a COV of 0.3 makes up for that.",
                    "スペクトル適合波の応答は観測記録よりばらつきが小さいため、変動係数 0.3 の対数正規分布などで補います。")
            .byDefault(1);
    // The frame is symmetric, so reversing a motion changes no peak.
    static final Input<Values> INPUT = Input.groupOrFirst(
                    "shaking",
                    Stream.of(Suite.inputs(), DynamicsInputs.all(), List.<Input<?>>of(MODEL_FACTOR))
                            .flatMap(List::stream)
                            .map(input -> input.key().equals("polarity") ? input.byDefault("normal") : input)
                            .toArray(Input<?>[]::new))
            .label("Ground motions for checks by time history", "時刻歴解析による照査に用いる地震動")
            .help(
                    "It brings in the checks peak_deformation, peak_foundation and peak_pile_shear.",
                    "指定すると peak_deformation、peak_foundation、peak_pile_shear を照査します。")
            .optional();

    /** What a check takes from a history. Each has a suite of its own, since the worst motion for one is not so for another. */
    enum Peak {
        DEFORMATION,
        FOUNDATION,
        PILE_SHEAR
    }

    /** One history: its peak, and the strain of the soil. A collapse counts as an infinite deformation, so that no mean over motions can hide it. */
    record History(Template template, Dynamics dynamics, Peak peak) implements Suite.Response {
        @Override
        public Text name() {
            return Text.of("time history", "時刻歴解析");
        }

        @Override
        public List<Unit> outputs() {
            return List.of(peak == Peak.DEFORMATION ? M : ONE, ONE);
        }

        @Override
        public void evaluate(double[] arguments, Accelerogram motion, double factor, double[] outputs) {
            template.at(arguments).ifPresent(model -> {
                FreeField ground = model.bridge().freeField(motion, factor, dynamics);
                Response response = model.history(ground, dynamics);
                outputs[1] = ground.peakStrain();
                boolean collapsed = response.ending() == Response.Ending.COLLAPSED;
                if (collapsed || response.ending() == Response.Ending.FINISHED) {
                    outputs[0] = switch (peak) {
                        case DEFORMATION -> collapsed ? Double.POSITIVE_INFINITY : response.deformation();
                        case FOUNDATION -> response.foundationUse();
                        case PILE_SHEAR -> model.pileShear(response).use();
                    };
                }
            });
        }

        @Override
        public List<Block> working(Suite suite, double[] arguments) {
            return peak == Peak.DEFORMATION
                    ? List.of(
                            new Block.Paragraph(
                                    DynamicsInputs.describe(dynamics).then(suite.rule())),
                            Motions.table(suite.motions()))
                    : List.of();
        }
    }

    private final Values given;
    private final Template template;
    private final Dynamics dynamics;
    private final List<Accelerogram> motions;

    Shaken(Values given, Template template, int cells) {
        this.given = given;
        this.template = template;
        motions = Motions.read(given);
        dynamics = DynamicsInputs.read(given, motions, cells);
    }

    void checkIn(Situation.Builder situation, Expr ultimateDisplacement, double required, List<Text> siteCautions) {
        List<Expr> pier = respond(Peak.DEFORMATION);
        Expr deformation = Quantity.named("peak_deformation", "δ_max", M)
                .label("Peak deformation of the pier", "橋脚の最大応答変位")
                .is(given.get(MODEL_FACTOR).times(pier.get(0)));
        Expr foundation = Quantity.named("peak_foundation_use", "u_F", ONE)
                .label("Peak demand on the foundation over that at yield", "基礎の最大応答と降伏時の値の比")
                .is(respond(Peak.FOUNDATION).get(0));
        Expr shear = Quantity.named("peak_pile_shear_use", "u_S", ONE)
                .label("Peak shear in a pile over its capacity", "杭の最大せん断力とせん断耐力の比")
                .is(respond(Peak.PILE_SHEAR).get(0));
        situation
                .step(Text.of("Time histories", "時刻歴解析"), deformation, foundation, shear)
                .check(Check.of(
                                "peak_deformation",
                                Text.of("Deformation of the pier, by time history", "橋脚の変位（時刻歴解析）"),
                                ultimateDisplacement,
                                deformation)
                        .requiring(required))
                .check(Check.of(
                        "peak_foundation",
                        Text.of("Yield of the foundation, by time history", "基礎の降伏（時刻歴解析）"),
                        Expr.constant(1),
                        foundation))
                .check(Check.of(
                        "peak_pile_shear",
                        Text.of("Shear in the piles, by time history", "杭のせん断（時刻歴解析）"),
                        Expr.constant(1),
                        shear));
        Motions.cautions(motions).forEach(situation::warn);
        if (dynamics.entry() != Dynamics.Entry.SURFACE) {
            siteCautions.forEach(situation::warn);
            DynamicsInputs.strainCaution(pier.get(1).nominal()).ifPresent(situation::warn);
        }
        if (!Double.isFinite(deformation.nominal())) {
            situation.warn(Text.of(
                    "A time history ended early, by collapse or for want of an answer. The analysis time-history shows which.",
                    "崩壊したか解が得られなかったため、途中で終了した時刻歴解析があります。内訳は解析 time-history で確認できます。"));
        }
    }

    private List<Expr> respond(Peak peak) {
        return Suite.respond(given, new History(template, dynamics, peak), template.arguments());
    }
}
