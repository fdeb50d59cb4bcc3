package org.dodai.retainingwall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dodai.retainingwall.internal.Walls.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Program;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.result.Value;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.soil.Names;
import org.dodai.soil.Vertex;

class WallProperties {
    private static final List<String> RESULTANT = List.of("vertical_force", "horizontal_force", "eccentricity");

    /** A polygon may be typed anywhere, from any corner and either way round. */
    @Property(seed = "1", tries = 40)
    void aPolygonIsTheWallOfItsShape(
            @ForAll @IntRange(max = 2) int type,
            @ForAll @IntRange(max = 7) int start,
            @ForAll boolean reversed,
            @ForAll @DoubleRange(max = 5) double back,
            @ForAll @DoubleRange(max = 5) double front) {
        double[][] corners = {
            {0, 0, 2.5, 0, 2.4, 5, 2, 5},
            {0, 0, 2, 0, 2, 0.8, 3.26, 5, 2.81, 5, 0.71, 0.8, 0, 0.8},
            {0, 0, 3, 0, 3, 0.4, 1, 0.4, 1, 5, 0.6, 5, 0.6, 0.4, 0, 0.4}
        };
        List<String> points = new ArrayList<>();
        for (int i = 0; i < corners[type].length; i += 2) {
            points.add("[" + (corners[type][i] + 7) + ", " + (corners[type][i + 1] - 2) + "]");
        }
        Collections.rotate(points, start);
        if (reversed) {
            Collections.reverse(points);
        }
        UnaryOperator<Case> site = wall -> wall.with("concrete_unit_weight", "24")
                .with("backfill.surface", "[[1.5, 1], [3, 1.2]]")
                .with("water", "{back: " + back + ", front: " + front + "}");
        same(
                check(site.apply(standard(type))),
                "level1",
                check(site.apply(Walls.polygon(points.toString()))),
                "level1");
    }

    /** Archimedes: under still water to its crest, a wall is a dry one of buoyant weights. */
    @Property(seed = "2", tries = 30)
    void aDrownedWallIsALighterOne(
            @ForAll @IntRange(max = 2) int type, @ForAll @DoubleRange(min = 2, max = 5) double fill) {
        Case wall = standard(type)
                .with("backfill.height", "" + fill)
                .with("strip_loads", "[{pressure: 20, from: 1, to: 3}]");
        same(
                check(wall.with("concrete_unit_weight", "24").with("water", "{back: 5, front: 5}")),
                "static",
                check(wall.with("concrete_unit_weight", "14.2").with("backfill.unit_weight", "11")),
                "static");
    }

    @Property(seed = "3", tries = 40)
    void theTrialWedgeIsTheClosedFormWhereThatApplies(
            @ForAll @IntRange(max = 2) int type,
            @ForAll @DoubleRange(min = -15, max = 18) double slope,
            @ForAll @DoubleRange(max = 0.25) double kh) {
        Value both = check(standard(type)
                .with("backfill.slope", "" + slope)
                .with(
                        "situations",
                        String.format(
                                Locale.ROOT,
                                "{formula: {kh: %s, surcharge: 12}, wedge: {kh: %<s, surcharge: 12, earth_pressure: trial-wedge}}",
                                kh)));
        same(both, "formula", both, "wedge");
    }

    /** No formula may depend on which side of a corner, a level or an edge the nominal values happen to lie. */
    @Property(seed = "4", tries = 40)
    void aSampleGivesWhatACaseOfItsValuesGives(
            @ForAll @DoubleRange(min = 3.2, max = 7) double base,
            @ForAll @DoubleRange(max = 6) double back,
            @ForAll @DoubleRange(max = 3) double front,
            @ForAll @DoubleRange(min = 3, max = 6) double fill,
            @ForAll @DoubleRange(min = 0.1, max = 0.2) double kh) {
        Map<String, Double> changes = new TreeMap<>(Map.of(
                "base_width",
                base,
                "water.back",
                back,
                "water.front",
                front,
                "backfill.height",
                fill,
                "situations.quake.kh",
                kh));
        Study study = study(CombinedFeaturesTest.EVERYTHING);
        double[] sampled = Program.compile(
                        study.model().checks().values().stream()
                                .map(Check::margin)
                                .toList(),
                        changes.keySet().stream().map(study.variables()::get).toList())
                .pointEvaluator()
                .evaluate(changes.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        assertThat(sampled)
                .containsExactly(
                        study.with(changes).model().checks().values().stream()
                                .mapToDouble(each -> each.margin().nominal())
                                .toArray(),
                        within(1e-9));
    }

    @Property(seed = "5", tries = 3)
    void aPlainWallHasNoKernel(@ForAll @IntRange(max = 2) int type) {
        Study study = study(standard(type));
        assertThat(Program.compile(
                                study.model().checks().values().stream()
                                        .map(Check::margin)
                                        .toList(),
                                List.copyOf(study.variables().values()))
                        .hasKernel())
                .isFalse();
    }

    /** By the parallel-axis theorem. */
    @Property(seed = "6", tries = 30)
    void thePolarMomentIsThatOfATriangle(
            @ForAll @DoubleRange(min = 0.5, max = 4) double width,
            @ForAll @DoubleRange(min = 0.5, max = 8) double height) {
        BiFunction<Double, Double, Vertex> at =
                (x, y) -> new Vertex(Expr.constant(x, Unit.M), Expr.constant(y, Unit.M));

        double lower = new Polygon(List.of(at.apply(0.0, 0.0), at.apply(width, 0.0), at.apply(0.0, height)))
                .polarMoment(Body.section(Names.PLAIN))
                .nominal();
        double area = width * height / 2;
        assertThat(lower)
                .isCloseTo(
                        area * ((width * width + height * height) / 18 + Math.pow(width / 3, 2) + height * height / 9),
                        within(1e-9));
    }

    private static Study study(Case wall) {
        Spy spy = new Spy(new ArrayList<>());
        Engine.of(List.of(new GravityWall(), new LeaningWall(), new CantileverWall(), spy))
                .run(wall.with("analyses", "{spy: {}}"));
        return spy.seen().get(0);
    }

    /** An analysis that keeps the study which it is given. */
    private record Spy(List<Study> seen) implements Analysis {
        @Override
        public String id() {
            return "spy";
        }

        @Override
        public Text title() {
            return Text.plain(id());
        }

        @Override
        public List<Input<?>> inputs() {
            return List.of();
        }

        @Override
        public Task prepare(Study study, Values options) {
            seen.add(study);
            return execution -> Result.builder().build(Fields.EMPTY);
        }
    }

    private static Case standard(int type) {
        return List.of(Walls.GRAVITY, Walls.LEANING, Walls.CANTILEVER).get(type);
    }

    private static void same(Value one, String situation, Value other, String otherSituation) {
        for (String name : RESULTANT) {
            double value = one.number("values", situation + "." + name);
            assertThat(value)
                    .as(name)
                    .isFinite()
                    .isCloseTo(other.number("values", otherSituation + "." + name), within(1e-7));
        }
    }
}
