package org.example.footing;

import static org.dodai.api.input.Input.variable;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.model.Situation;
import org.dodai.api.model.StructureType;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Point;
import org.dodai.soil.BearingFactors;
import org.dodai.soil.Load;
import org.dodai.soil.Names;
import org.dodai.soil.Resultant;
import org.osgi.service.component.annotations.Component;

/** A rectangular footing under a column, whose load is inclined and eccentric across the width. */
@Component(service = StructureType.class)
public final class SpreadFooting implements StructureType {
    private static final Input<Variable> WIDTH =
            variable("width", "B", Unit.M, Range.above(0)).label("Width", "基礎幅").example(2.4);
    private static final Input<Variable> LENGTH = variable("length", "L", Unit.M, Range.above(0))
            .label("Length", "基礎長")
            .example(3);
    private static final Input<Variable> DEPTH = variable("depth", "D_f", Unit.M, Range.from(0))
            .label("Depth of the base", "根入れ深さ")
            .example(1.2);
    private static final Input<Variable> V = variable("vertical", "V", Unit.KN, Range.above(0))
            .label("Vertical load, with the footing and the soil on it", "鉛直荷重（基礎と上載土の重量を含む）")
            .example("{dist: normal, mean: 1500, cov: 0.1}");
    private static final Input<Variable> H = variable("horizontal", "H", Unit.KN, Range.from(0))
            .label("Horizontal load", "水平荷重")
            .example("{dist: gumbel, mean: 200, cov: 0.3}");
    private static final Input<Variable> MOMENT = variable("moment", "M", Unit.KN_M, Range.ANY)
            .label("Moment, besides that of H and in its sense", "モーメント（H による分を除く。H と同じ向きが正）")
            .example(60);
    private static final Input<Variable> ARM = variable("load_height", "h", Unit.M, Range.from(0))
            .label("Height of H above the base", "底面から H の作用点までの高さ")
            .example(1.2);
    private static final Input<Variable> GAMMA = variable(
                    "unit_weight", "γ", Unit.KN_PER_M3, Range.above(0).to(30))
            .label("Effective unit weight of the soil", "土の有効単位体積重量")
            .example(18);
    private static final Input<Variable> PHI = variable(
                    "friction_angle", "φ", Unit.DEGREE, Range.from(0).to(50))
            .label("Friction angle", "せん断抵抗角")
            .example("{dist: lognormal, mean: 35, cov: 0.08}");
    private static final Input<Variable> C = variable("cohesion", "c", Unit.KPA, Range.from(0))
            .label("Cohesion", "粘着力")
            .byDefault(0);
    private static final Input<Variable> MU = variable(
                    "friction", "μ", Unit.ONE, Range.from(0).to(1.2))
            .label("Friction under the base", "底面の摩擦係数")
            .defaultRule("tan(2φ/3)", "tan(2φ/3)");
    private static final Input<Double> FOR_BEARING = Input.number("required_bearing", Unit.ONE, Range.from(1))
            .label("Required factor for bearing", "支持の所要安全率")
            .byDefault(3);
    private static final Input<Double> FOR_SLIDING = Input.number("required_sliding", Unit.ONE, Range.from(1))
            .label("Required factor for sliding", "滑動の所要安全率")
            .byDefault(1.5);

    @Override
    public String id() {
        return "spread-footing";
    }

    @Override
    public Text title() {
        return Text.of("Spread footing", "直接基礎");
    }

    @Override
    public Text description() {
        return Text.of(
                "On level, uniform ground. Bearing and shape factors follow Vesić (1973), and effective width and"
                        + " inclination Meyerhof (1953, 1963). Adhesion and the strength of soil above the base are left out.",
                "水平で一様な地盤が対象です。支持力係数と形状係数は Vesić (1973)、有効幅と傾斜係数は Meyerhof (1953, 1963) によります。付着力と、底面より上の土の強度は見込みません。");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(WIDTH, LENGTH, DEPTH, V, H, MOMENT, ARM, GAMMA, PHI, C, MU, FOR_BEARING, FOR_SLIDING);
    }

    @Override
    public Model model(Values in) {
        Expr width = in.get(WIDTH);
        Expr length = in.get(LENGTH);
        Expr phi = in.get(PHI);
        Load down = Load.of(Load.Direction.DOWN, in.get(V).over(length), width.over(2));
        Expr moment = in.get(MOMENT).plus(in.get(H).times(in.get(ARM)));
        Load across = new Load(Load.Direction.FORWARD, in.get(H).over(length), moment.over(length));
        Resultant load = new Resultant(Names.PLAIN, width, List.of(down, across));
        Quantity side = Quantity.named("shorter_side", "B_s", Unit.M)
                .label("Shorter side of the effective base", "有効載荷面の短辺")
                .is(Expr.min(load.effectiveWidth(), length));
        Quantity ultimate = BearingFactors.vesic(phi)
                .shaped(phi, side.over(Expr.max(load.effectiveWidth(), length)))
                .inclined(phi, load)
                .ultimatePressure(in.get(C), in.get(GAMMA).times(in.get(DEPTH)), in.get(GAMMA), side);
        Expr friction = in.getOr(MU, Expr.tan(phi.times(2).over(3)));
        return Model.of(Situation.unnamed()
                .describe(Text.of("Forces are per metre of the length.", "力は基礎長 1 m あたりの値です。"))
                .figure(() -> section(width.nominal(), in.get(DEPTH).nominal(), load))
                .check(load.bearingCapacity(ultimate).requiring(in.get(FOR_BEARING)))
                .check(load.sliding(friction, List.of()).requiring(in.get(FOR_SLIDING)))
                .check(load.eccentricityWithin(Expr.constant(1).over(6)))
                .notChecked(Text.of("Settlement", "沈下"), Text.of("It needs the soil's stiffness.", "地盤の剛性が必要です。"))
                .build());
    }

    /** The toe is on the left. The slab's thickness is schematic. */
    private static Drawing section(double width, double depth, Resultant load) {
        Point foot = new Point(load.distance().nominal(), 0);
        double lean = load.horizontal().nominal() / load.vertical().nominal();
        double rise = (depth + width / 3) / Math.hypot(1, lean);
        return Drawing.of(
                Text.of("Section across the width", "基礎幅方向の断面"),
                Drawing.Area.rectangle(Drawing.Material.GROUND, -width / 2, -width / 3, 1.5 * width, depth),
                Drawing.Area.rectangle(Drawing.Material.CONCRETE, 0, 0, width, width / 6),
                new Drawing.Arrow(new Point(foot.x() + lean * rise, rise), foot, Text.plain("R"), false),
                new Drawing.Dimension(new Point(0, 0), new Point(width, 0), -width / 6, Text.plain("B")),
                new Drawing.Dimension(new Point(0, 0), new Point(0, depth), width / 4, Text.plain("D_f")));
    }
}
