package org.dodai.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.dodai.api.graph.Expr.constant;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;

class TrialWedgeProperties {
    private static final double HEIGHT = 5;

    @Property(seed = "1", tries = 500)
    void itIsTheClosedFormOrUndefinedWithIt(
            @ForAll @DoubleRange(min = 20, max = 50) double phi,
            @ForAll @DoubleRange(max = 20) double delta,
            @ForAll @DoubleRange(min = -45, max = 55) double alpha,
            @ForAll @DoubleRange(min = -15, max = 30) double slope,
            @ForAll @DoubleRange(max = 0.6) double kh) {
        Assume.that(Math.abs(phi - slope - Math.toDegrees(Math.atan(kh))) > 0.01);
        double expected = 250
                * new ActivePressure(
                                Names.PLAIN,
                                degrees(phi),
                                degrees(delta),
                                degrees(alpha),
                                Optional.of(degrees(slope)),
                                Optional.of(constant(kh)))
                        .coefficient()
                        .nominal();
        double thrust =
                thrust(alpha, delta, fill(phi, 0, 0), ground(Optional.of(degrees(slope))), actions(kh, 0, List.of()));
        assertThat(thrust).isCloseTo(expected, within(1e-7));
    }

    /** Rankine's pressure with cohesion, with its tension cut off by a crack and without. */
    @Property(seed = "2", tries = 200)
    void cohesionGivesRankinesThrust(
            @ForAll @DoubleRange(max = 40) double phi,
            @ForAll @DoubleRange(min = 1, max = 30) double c,
            @ForAll @DoubleRange(max = 30) double q) {
        double root = Math.tan(Math.toRadians(45 - phi / 2));
        double crack = Math.max(0, (2 * c / root - q) / 20);
        DoubleUnaryOperator down = z -> root * root * (10 * z * z + q * z) - 2 * c * root * z;
        assertThat(thrust(0, 0, fill(phi, c, 0), ground(Optional.empty()), actions(0, q, List.of())))
                .isCloseTo(Math.max(0, down.applyAsDouble(HEIGHT)), within(1e-7));
        assertThat(thrust(0, 0, fill(phi, c, crack), ground(Optional.empty()), actions(0, q, List.of())))
                .isCloseTo(down.applyAsDouble(HEIGHT) - down.applyAsDouble(Math.min(HEIGHT, crack)), within(1e-7));
    }

    /** A hill, a ditch and a heavy strip give several maxima. Each plane here is followed through the soil in thin slices. */
    @Property(seed = "3", tries = 25)
    void noMaximumIsMissed(
            @ForAll @DoubleRange(min = -3, max = 3) double first,
            @ForAll @DoubleRange(min = -3, max = 5) double second,
            @ForAll @DoubleRange(max = 8) double from,
            @ForAll @DoubleRange(max = 300) double load,
            @ForAll @DoubleRange(max = 4.5) double level) {
        DoubleUnaryOperator surface =
                x -> HEIGHT + first * Math.min(1, x / 2) + (second - first) * Math.max(0, Math.min(1, (x - 2) / 3));
        double kh = 0.1;
        double worst = 0;
        double step = 0.002;
        for (double omega = 8; omega < 89; omega += 0.05) {
            double gradient = Math.tan(Math.toRadians(omega));
            double dry = 0;
            double wet = 0;
            for (double x = step / 2; x * gradient < surface.applyAsDouble(x); x += step) {
                double under = Math.max(0, Math.min(level, surface.applyAsDouble(x)) - x * gradient);
                wet += under * step;
                dry += (20 * (surface.applyAsDouble(x) - x * gradient - under) + (x > from && x < from + 1 ? load : 0))
                        * step;
            }
            double slip = Math.toRadians(omega - 35);
            worst = Math.max(
                    worst,
                    ((dry + 11 * wet) * Math.sin(slip) + kh * (dry + 21 * wet) * Math.cos(slip))
                            / Math.cos(slip - Math.toRadians(15)));
        }
        TrialWedge.Actions actions = new TrialWedge.Actions(
                constant(kh),
                constant(0),
                List.of(new TrialWedge.Strip(constant(load), metres(from), metres(from + 1))),
                Optional.of(new TrialWedge.Water(metres(level), constant(11), constant(21))));
        GroundLine ground = ground(
                Optional.empty(),
                new Vertex(metres(2), metres(HEIGHT + first)),
                new Vertex(metres(5), metres(HEIGHT + second)));
        assertThat(thrust(0, 15, fill(35, 0, 0), ground, actions)).isCloseTo(worst, withinPercentage(0.5));
    }

    @Property(seed = "4", tries = 30)
    void itsGradientIsThatOfTheClosedForm(@ForAll @DoubleRange(min = 25, max = 45) double angle) {
        Variable phi = Variable.of("phi", "φ", Unit.DEGREE, Text.EMPTY, angle);
        Expr wedge = wedge(
                10,
                15,
                new TrialWedge.Fill(constant(20), phi, constant(0), constant(0)),
                ground(Optional.empty()),
                actions(0, 0, List.of()));
        PointEvaluator both = Program.compile(
                        List.of(
                                wedge,
                                ActivePressure.coulomb(phi, degrees(15), degrees(10))
                                        .coefficient()
                                        .times(250)),
                        List.of(phi))
                .pointEvaluator();
        both.evaluate(angle);
        assertThat(both.gradient(0)[0]).isCloseTo(both.gradient(1)[0], withinPercentage(1e-3));
    }

    private static double thrust(
            double alpha, double delta, TrialWedge.Fill fill, GroundLine ground, TrialWedge.Actions actions) {
        return wedge(alpha, delta, fill, ground, actions).nominal();
    }

    private static Expr wedge(
            double alpha, double delta, TrialWedge.Fill fill, GroundLine ground, TrialWedge.Actions actions) {
        return TrialWedge.of(
                        Names.PLAIN,
                        new TrialWedge.Face(ground.points().get(0), degrees(alpha), degrees(delta)),
                        fill,
                        ground,
                        actions)
                .thrust();
    }

    private static GroundLine ground(Optional<Expr> slope, Vertex... breaks) {
        return new GroundLine(
                Stream.concat(Stream.of(new Vertex(metres(0), metres(HEIGHT))), Stream.of(breaks))
                        .toList(),
                slope);
    }

    private static TrialWedge.Fill fill(double phi, double cohesion, double crack) {
        return new TrialWedge.Fill(constant(20), degrees(phi), constant(cohesion), constant(crack));
    }

    private static TrialWedge.Actions actions(double kh, double surcharge, List<TrialWedge.Strip> strips) {
        return new TrialWedge.Actions(constant(kh), constant(surcharge), strips, Optional.empty());
    }

    private static Expr degrees(double value) {
        return constant(value, Unit.DEGREE);
    }

    private static Expr metres(double value) {
        return constant(value, Unit.M);
    }
}
