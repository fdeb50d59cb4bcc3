package org.dodai.retainingwall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.dodai.api.InputException;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GravityWallTest {
    private static final Case STANDARD = Case.of("wall", """
            dodai: 1
            structure:
              type: gravity-wall
              height: 5
              base_width: 2.5
              top_width: 0.4
              front_batter: 0.4
              backfill: {unit_weight: 20, friction_angle: 35}
              foundation: {friction: 0.6, allowable_pressure: 300}
            """);

    private final Engine engine = Engine.of(List.of(new GravityWall()));

    /**
     * Sasaki, Enomoto and Nakajima, Tables 2.2 and 2.6, static columns. The paper rounds its intermediate values, so the
     * tolerance is that of three digits, 0.5%.
     */
    @ParameterizedTest
    @CsvSource({
        "3, 2.20, 18, 25, 0.6, 200,  3.250, 1.535, 2.616",
        "5, 3.50, 18, 25, 0.6, 200,  2.665, 1.547, 1.607",
        "8, 5.20, 18, 25, 0.6, 200,  2.157, 1.501, 1.008",
        "3, 2.40, 19, 30, 0.5, 200,  7.508, 1.553, 2.760",
        "5, 3.75, 19, 30, 0.5, 200,  5.057, 1.543, 1.700",
        "8, 5.60, 19, 30, 0.5, 200,  3.852, 1.505, 1.078",
        "3, 1.60, 20, 35, 0.6, 300, 19.972, 1.796, 4.391",
        "5, 2.50, 20, 35, 0.6, 300,  4.942, 1.724, 2.647",
        "8, 3.60, 20, 35, 0.6, 300,  2.936, 1.625, 1.640"
    })
    void theNineStandardWalls(
            String height,
            double base,
            String gamma,
            String phi,
            String mu,
            String allowable,
            double eccentricity,
            double sliding,
            double bearing) {
        Value check = check(STANDARD.with("height", height)
                .with("base_width", "" + base)
                .with("backfill", "{unit_weight: " + gamma + ", friction_angle: " + phi + "}")
                .with("foundation", "{friction: " + mu + ", allowable_pressure: " + allowable + "}")
                .with("pressure_distribution", "triangle"));
        assertThat(factor(check, "static.sliding")).isCloseTo(sliding, withinPercentage(0.5));
        assertThat(factor(check, "static.bearing")).isCloseTo(bearing, withinPercentage(0.5));
        assertThat(factor(check, "static.eccentricity")).isCloseTo(eccentricity, withinPercentage(0.5));
        assertThat(check.at("ok")).contains(new Value.Flag(true));
    }

    /** A published calculation to the 2012 guideline: a 0.85 m wall with a vertical front, without and with traffic, and shaken. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {surcharge: 0}; 3.036; 12.127; 2.989; 30.459
            {}; 6.795; 14.373; 1.583; 38.214
            {kh: 0.16}; 3.937; 12.382; 1.486; 43.338
            """)
    void aSmallWallByTheGuideline(String situation, double thrust, double vertical, double sliding, double pressure) {
        Value check = check(STANDARD.with("height", "0.85")
                .with("base_width", "0.655")
                .with("front_batter", "0")
                .with("backfill", "{unit_weight: 19, friction_angle: 30}")
                .with("situations.s", situation));
        assertThat(check.number("values", "s.thrust")).isCloseTo(thrust, within(0.001));
        assertThat(check.number("values", "s.vertical_force")).isCloseTo(vertical, within(0.001));
        assertThat(factor(check, "s.sliding")).isCloseTo(sliding, within(0.001));
        assertThat(check.number("values", "s.base_pressure")).isCloseTo(pressure, within(0.001));
    }

    @Test
    void aSituationTakesTheLimitsOfTable25UnlessItOverridesThem() {
        Value checks = check(STANDARD.with("situations", """
                {static: {}, quake: {kh: 0.2},
                 own: {kh: 0.2, required: {sliding: 2}, eccentricity_limit: 0.25, allowable_pressure: 500}}""")).at("checks").orElseThrow();
        List<String> situations = List.of("static", "quake", "own");
        assertThat(situations.stream().map(name -> checks.number(name + ".sliding", "required")))
                .containsExactly(1.5, 1.2, 2.0);
        assertThat(situations.stream().map(name -> checks.number(name + ".bearing", "capacity")))
                .containsExactly(300.0, 450.0, 500.0);
        assertThat(situations.stream()
                        .mapToDouble(name -> checks.number(name + ".eccentricity", "capacity"))
                        .toArray())
                .containsExactly(new double[] {2.5 / 6, 2.5 / 3, 2.5 / 4}, within(1e-15));
    }

    @Test
    void aRectangularWallWithASmoothBackOverturnsAsByHand() {
        // Ka = 1/3: the thrust of 30 kN/m acts 1 m up, and the weight of 138 kN/m acts 1 m from the toe.
        Value check = check(STANDARD.with("height", "3")
                .with("base_width", "2")
                .with("top_width", "2")
                .with("front_batter", "0")
                .with("backfill.friction_angle", "30")
                .with("situations.static", "{wall_friction: 0, surcharge: 0}"));
        assertThat(factor(check, "static.overturning")).isCloseTo(138.0 / 30, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            base_width; 2.3; at least top_width + front_batter × height = 2.4 m
            top_width; 3; too narrow
            situations.static.wall_friction; 40; at most 35°
            height; 5000; out of range
            """)
    void anImpossibleWallIsRefused(String path, String value, String message) {
        assertThatThrownBy(() -> engine.run(STANDARD.with(path, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
 backfill.unit_weight; 1.9; not t/m³
 backfill.friction_angle; 0.61; in degrees
 situations.static.required.sliding; 0.15; demand exceeds capacity
 base_width; 9; virtual back
 """)
    void aLikelySlipIsWarnedOf(String path, String value, String message) {
        assertThat(engine.run(STANDARD.with(path, value)).warnings().toString()).contains(message);
    }

    @Test
    void aBadNumberDoesNotHideABadGeometry() {
        assertThatThrownBy(() -> engine.run(STANDARD.with("base_width", "2").with("surcharge", "x")))
                .hasMessageContainingAll("too narrow", "surcharge");
    }

    @Test
    void settingASituationKeepsTheStaticOne() {
        assertThat(check(STANDARD.with("situations.quake.kh", "0.1")).at("checks", "static.sliding"))
                .isPresent();
    }

    @Test
    void aResultantOutsideTheBaseFailsAndSaysSo() {
        Report report = engine.run(STANDARD.with("front_batter", "0").with("base_width", "0.8"));
        assertThat(report.data().number("results", "check", "checks", "static.bearing", "factor"))
                .isZero();
        assertThat(report.data().number("results", "check", "checks", "static.overturning", "factor"))
                .isLessThan(1);
        assertThat(report.warnings().get(0).english()).contains("outside the base");
    }

    @Test
    void aKhBeyondTheSoilsLimitFailsEveryCheckAndSaysSo() {
        Report report = engine.run(STANDARD.with("situations.quake.kh", "0.75"));
        for (String name : List.of("sliding", "eccentricity", "overturning", "bearing")) {
            assertThat(report.data().number("results", "check", "checks", "quake." + name, "factor"))
                    .isNaN();
            assertThat(report.data().at("results", "check", "checks", "quake." + name, "ok"))
                    .contains(new Value.Flag(false));
        }
        assertThat(report.warnings().get(0).english()).contains("quake", "kh = 0.75", "limit");
    }

    @Property(seed = "1", tries = 100)
    void theCentroidIsThatOfTheOutline(
            @ForAll @DoubleRange(min = 0, max = 2) double top,
            @ForAll @DoubleRange(min = 0, max = 0.6) double batter,
            @ForAll @DoubleRange(min = 0.1, max = 3) double back) {
        double front = 5 * batter;
        Value values = check(STANDARD.with("top_width", "" + top)
                .with("front_batter", "" + batter)
                .with("base_width", "" + (front + top + back)));
        double area = 2.5 * front + 5 * top + 2.5 * back;
        double momentX =
                2.5 * front * 2 * front / 3 + 5 * top * (front + top / 2) + 2.5 * back * (front + top + back / 3);
        double momentY = 2.5 * (front + back) * 5 / 3 + 5 * top * 2.5;
        assertThat(values.number("values", "static.centroid_x")).isCloseTo(momentX / area, within(1e-12));
        assertThat(values.number("values", "static.centroid_y")).isCloseTo(momentY / area, within(1e-12));
    }

    @Property(seed = "2", tries = 100)
    void moreShakingOrWeakerSoilNeverHelps(
            @ForAll @DoubleRange(min = 0.01, max = 0.3) double kh,
            @ForAll @DoubleRange(min = 25, max = 45) double phi) {
        Case shaken = STANDARD.with("backfill.friction_angle", "" + phi).with("situations.s.kh", "" + kh);
        for (Case worse : List.of(
                shaken.with("situations.s.kh", "" + (kh + 0.02)),
                shaken.with("backfill.friction_angle", "" + (phi - 1)))) {
            assertThat(factor(check(worse), "s.sliding")).isLessThan(factor(check(shaken), "s.sliding"));
            assertThat(factor(check(worse), "s.overturning")).isLessThan(factor(check(shaken), "s.overturning"));
        }
    }

    @Property(seed = "3", tries = 200)
    void overturningAddsNoDemandToTheLimitOnEccentricity(
            @ForAll @DoubleRange(min = 1, max = 4) double base, @ForAll @DoubleRange(min = 0, max = 0.3) double kh) {
        Value check = check(STANDARD.with("front_batter", "0.1")
                .with("base_width", "" + base)
                .with("situations.s.kh", "" + kh));
        assertThat(factor(check, "s.eccentricity") < 1
                        || factor(check, "s.overturning") >= check.number("checks", "s.overturning", "required"))
                .isTrue();
    }

    private Value check(Case input) {
        return engine.run(input).data().at("results", "check").orElseThrow();
    }

    private static double factor(Value check, String name) {
        return check.number("checks", name, "factor");
    }
}
