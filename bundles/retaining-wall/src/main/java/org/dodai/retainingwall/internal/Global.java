package org.dodai.retainingwall.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Situation;
import org.dodai.soil.CrossSection;
import org.dodai.soil.GlobalStability;
import org.dodai.soil.GroundLine;
import org.dodai.soil.Vertex;

/** A wall in its ground as a section for slip circles, which pass under the whole of it. */
final class Global {
    static final Text LABEL = Text.of("Global stability", "全体安定");
    static final Text NEEDS_GLOBAL = Text.of(
            "This needs the key global, and the foundation's friction_angle and unit_weight.",
            "global と、foundation の friction_angle・unit_weight の指定が必要です。");

    /** How far the ground is drawn out each way, in depths from the crest to the floor. */
    private static final double REACH = 4;

    private static final Input<Variable> DEPTH = Input.variable(
                    "depth", "z_0", Unit.M, Range.above(0).to(500))
            .label("Depth below the base to which circles may go", "すべり面の下限の深さ（底面から）")
            .defaultRule("twice the height, below the last stratum or drop", "最下層または前面の最低点から擁壁高の 2 倍");
    private static final Input<List<List<Variable>>> FRONT = Dimensions.points("front_surface")
            .label("Points of the ground in front, each [distance, drop]", "前面の地表面の折れ点（各点 [水平距離, 下がり]）")
            .help(
                    "From the ground at the toe; level beyond the last. No other check allows for it.",
                    "つま先位置の地表面を基準とし、最後の点より先は水平です。ほかの照査には反映されません。")
            .optional();
    private static final Input<Variable> TOP = Input.variable(
                    "top", "z", Unit.M, Range.above(0).to(500))
            .label("Depth of the stratum's top below the base", "層の上面の深さ（底面から）");
    private static final Input<Variable> UNIT_WEIGHT = Input.variable(
                    "unit_weight", "γ_s", Unit.KN_PER_M3, Range.from(8).to(40))
            .label("Total unit weight of the stratum", "層の単位体積重量（水位以下は飽和）");
    private static final Input<Variable> COHESION = Input.variable(
                    "cohesion", "c_s", Unit.KPA, Range.from(0).to(5000))
            .label("Cohesion of the stratum", "層の粘着力")
            .byDefault(0);
    private static final Input<Variable> FRICTION = Input.variable(
                    "friction_angle", "φ_s", Unit.DEGREE, Range.from(0).to(55))
            .label("Friction angle of the stratum", "層のせん断抵抗角");
    private static final Input<List<Values>> STRATA = Input.list(
                    "strata", Input.group("stratum", TOP, UNIT_WEIGHT, COHESION, FRICTION))
            .label("Level strata under the foundation's soil, from the top down", "支持地盤より下の水平な土層（上から順に）")
            .optional();

    static final Input<Values> INPUT = Input.group(
                    "global",
                    Stream.concat(Stream.of(DEPTH, STRATA, FRONT), GlobalStability.INPUTS.stream())
                            .toArray(Input<?>[]::new))
            .label("Global stability; {} takes the defaults", "全体安定（{} で既定の設定）")
            .optional();
    static final Input<Double> REQUIRED = Input.number("global", Unit.ONE, Range.above(0))
            .label("Required factor for global stability", "全体安定の所要安全率")
            .defaultRule("1.2; seismic 1", "常時 1.2、地震時 1");

    private static final Expr ZERO = Expr.constant(0, Unit.M);

    private final Wall wall;
    private final Values inputs;
    private final List<Values> strata;
    private final List<Vertex> drops;
    private final Expr depth;
    private final Expr reach;

    private Global(Wall wall, Values inputs) {
        this.wall = wall;
        this.inputs = inputs;
        strata = inputs.find(STRATA).orElse(List.of());
        List<List<Variable>> typed = inputs.find(FRONT).orElse(List.of());
        drops = Dimensions.arePairs(inputs, FRONT, typed)
                ? typed.stream()
                        .map(pair -> new Vertex(pair.get(0), pair.get(1)))
                        .toList()
                : List.of();
        double lastTop = 0;
        for (Values stratum : strata) {
            if (stratum.get(TOP).nominal() <= lastTop) {
                stratum.reject(
                        TOP,
                        Text.of(
                                "this crosses the stratum before it, whose top is {0} m down.",
                                "前の層（上面の深さ {0} m）と交差しています。", lastTop));
            }
            lastTop = stratum.get(TOP).nominal();
        }
        if (IntStream.range(0, drops.size())
                .anyMatch(i -> drops.get(i).x().nominal()
                        < (i == 0 ? 0 : drops.get(i - 1).x().nominal()))) {
            inputs.reject(
                    FRONT,
                    Text.of(
                            "list the points away from the wall, with distances from 0 up.",
                            "壁から遠ざかる順に、0 以上の距離で指定してください。"));
        }
        double lowest = Math.max(
                lastTop,
                drops.stream()
                        .mapToDouble(drop -> drop.y().nominal() - wall.front.depth.nominal())
                        .max()
                        .orElse(0));
        Expr height = wall.profile.body.height();
        depth = inputs.getOr(DEPTH, lowest > 0 ? height.times(2).plus(lowest) : height.times(2));
        if (depth.nominal() < lowest) {
            inputs.reject(
                    DEPTH,
                    Text.of(
                            "this must reach the last stratum and the lowest ground, {0} m down.",
                            "最下層と前面の最低点（深さ {0} m）以深にしてください。", lowest));
        }
        reach = height.plus(depth).times(REACH);
    }

    static Optional<Global> of(Wall wall) {
        if (!wall.inputs.isGiven(INPUT)) {
            return Optional.empty();
        }
        if (!wall.foundation.hasSoil()) {
            wall.inputs.reject(INPUT, Foundation.NEEDS_SOIL);
            return Optional.empty();
        }
        return Optional.of(new Global(wall, wall.inputs.get(INPUT)));
    }

    void addTo(Situation.Builder builder, Actions actions) {
        Body body = wall.profile.body;
        Vertex edge = wall.profile.edge;
        List<Vertex> behind = groundBehind();
        Expr right = behind.get(behind.size() - 1).x();
        List<Vertex> ground = groundInFront(right);
        Expr left = ground.get(0).x();

        CrossSection section = CrossSection.above(depth.negated())
                .layer(ground, wall.front.soil(actions.water))
                .layer(List.of(new Vertex(left, ZERO), new Vertex(right, ZERO)), wall.foundation.soil(actions.water));
        for (Values stratum : strata) {
            Expr level = stratum.get(TOP).negated();
            section.layer(
                    List.of(new Vertex(left, level), new Vertex(right, level)),
                    CrossSection.Soil.of(
                            stratum.get(UNIT_WEIGHT),
                            stratum.get(UNIT_WEIGHT),
                            stratum.get(COHESION),
                            stratum.get(FRICTION)));
        }
        List<Vertex> fill = new ArrayList<>(body.back().subList(0, body.back().size() - 1));
        fill.addAll(behind);
        fill.add(new Vertex(right, ZERO));
        section.zone(fill, wall.profile.fill.soil(actions.water))
                .body(Stream.concat(body.back().stream(), body.front().stream()).toList(), body.unitWeight())
                .load(edge.x(), right, actions.surcharges.uniform());
        actions.surcharges
                .stripsFrom(edge.x())
                .forEach(strip -> section.load(strip.from(), strip.to(), strip.pressure()));
        actions.kh.ifPresent(section::shake);
        actions.water.ifPresent(water -> {
            // The level changes just inside the front face: each face has its own water, and the base has the higher
            // pore pressure.
            Expr step = frontFaceAt(Expr.max(water.front(), water.back())).plus(0.001);
            section.water(
                    List.of(
                            new Vertex(left, water.front()),
                            new Vertex(step, water.front()),
                            new Vertex(step, water.back()),
                            new Vertex(right, water.back())),
                    water.unitWeight());
        });
        if (!drops.isEmpty()) {
            builder.warn(Text.of(
                    "Only the check global allows for front_surface; bearing capacity and passive thrust take the ground in front as level.",
                    "front_surface を考慮するのは全体安定だけです。支持力と受働土圧は前面を水平として計算します。"));
        }
        GlobalStability.ofWall(section, ZERO, Expr.max(body.baseWidth(), edge.x()), inputs)
                .addTo(
                        builder,
                        actions.situation
                                .get(Stability.REQUIRED)
                                .getOr(REQUIRED, GlobalStability.usualFactor(actions.seismic)));
    }

    private Expr frontFaceAt(Expr level) {
        Vertex upper = wall.profile.body.crest();
        for (Vertex lower : wall.profile.body.front()) {
            if (lower.y().nominal() < level.nominal()) {
                return lower.x()
                        .plus(upper.x()
                                .minus(lower.x())
                                .times(level.minus(lower.y()).over(upper.y().minus(lower.y()))));
            }
            upper = lower;
        }
        return ZERO;
    }

    /** From far in front to the heel, and on at the level of the base, where the backfill stands on it. */
    private List<Vertex> groundInFront(Expr right) {
        Expr level = wall.front.depth;
        List<Vertex> points = new ArrayList<>(List.of(new Vertex(ZERO, level)));
        drops.forEach(drop -> points.add(0, new Vertex(drop.x().negated(), level.minus(drop.y()))));
        points.add(0, new Vertex(points.get(0).x().minus(reach), points.get(0).y()));
        Expr heel = wall.profile.body.baseWidth();
        points.addAll(List.of(new Vertex(heel, level), new Vertex(heel, ZERO), new Vertex(right, ZERO)));
        return points;
    }

    /** Ground that falls away stops at the level of the base. */
    private List<Vertex> groundBehind() {
        GroundLine ground = wall.profile.ground;
        List<Vertex> points = new ArrayList<>(ground.points());
        Vertex last = points.get(points.size() - 1);
        Expr far = last.x().plus(reach);
        ground.slope().filter(angle -> angle.nominal() < 0).ifPresent(angle -> {
            Expr foot = Expr.min(far, last.x().plus(last.y().over(Expr.abs(Expr.tan(angle)))));
            points.add(new Vertex(foot, ground.levelAt(foot)));
        });
        points.add(new Vertex(far, ground.levelAt(far)));
        return points.stream()
                .map(point -> new Vertex(point.x(), Expr.max(point.y(), ZERO)))
                .toList();
    }
}
