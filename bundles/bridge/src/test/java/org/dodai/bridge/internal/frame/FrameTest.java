package org.dodai.bridge.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dodai.bridge.internal.spring.Skeleton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
    private static final Skeleton PIER = new Skeleton(0.003472, 571.6, 0.04714, 2538, 1, 2538);

    private static Frame frame(Foundation foundation, double collapse) {
        return new Frame(foundation, PIER, collapse, 12.2, 673.0127, 448.6751, 2500);
    }

    private static Frame frame(int cells) {
        return frame(Foundations.inSand(cells, Foundations.PUSHED, Foundations.AXIAL, 1), 10);
    }

    /** Three cycles at 1 Hz, then five seconds of rest. */
    private static FreeField sine(int cells, double dt, double acceleration, double surface) {
        int steps = (int) Math.round(8 / dt);
        double[] accelerations = new double[steps + 1];
        double[] displacements = new double[(steps + 1) * (cells + 1)];
        for (int step = 0; step * dt < 3; step++) {
            double wave = Math.sin(2 * Math.PI * step * dt);
            accelerations[step] = acceleration * wave;
            for (int node = 0; node <= cells; node++) {
                displacements[step * (cells + 1) + node] = -surface * Math.cos(Math.PI * node / cells / 2) * wave;
            }
        }
        return new FreeField(dt, steps, cells + 1, accelerations, displacements, 0);
    }

    /** The damping is 0.005 times the stiffness. */
    private static Dynamics dynamics(Frame frame, Dynamics.Damping damping, boolean pDelta) {
        return new Dynamics(0.005, 0, Dynamics.Entry.OUTCROP, damping, 0.005 * Math.PI / frame.period(), 0.4, pDelta);
    }

    private static Response shake(Frame frame, FreeField ground) {
        return frame.shake(ground, dynamics(frame, Dynamics.Damping.INITIAL_STIFFNESS, false));
    }

    @ParameterizedTest
    @CsvSource({
        "120, 0.001, 0.3, 0,    0.2416, 0.01827, 0.002067, 0.2678, 1007",
        "120, 0.001, 0.3, 0.03, 0.2754, 0.04742, 0.002183, 0.2711, 1568",
        "30,  0.01,  2,   0,    0.2416, 0.01827, 0.002067, 0.2678, 1007",
        "30,  0.01,  2,   0.03, 0.2754, 0.04742, 0.002183, 0.2711, 1568"
    })
    void matchesAnIndependentTimeHistory(
            int cells,
            double dt,
            double percent,
            double surface,
            double deformation,
            double sway,
            double rotation,
            double top,
            double moment) {
        Response response = shake(frame(cells), sine(cells, dt, 4, surface));
        assertThat(response.ending()).isEqualTo(Response.Ending.FINISHED);
        assertThat(response.deformation()).isCloseTo(deformation, withinPercentage(percent));
        assertThat(response.sway()).isCloseTo(sway, withinPercentage(percent));
        assertThat(response.rotation()).isCloseTo(rotation, withinPercentage(percent));
        assertThat(response.top()).isCloseTo(top, withinPercentage(percent));
        assertThat(response.rows().get(0).moments().get(0)).isCloseTo(moment, withinPercentage(percent));
        assertThat(response.pierShear()).isEqualTo(2538);
        assertThat(response.foundationYielded()).isFalse();
    }

    @Test
    void aReversedMotionGivesTheSamePeaks() {
        Response one = shake(frame(30), sine(30, 0.01, 4, 0.03));
        Response other = shake(frame(30), sine(30, 0.01, -4, -0.03));
        assertThat(other.deformation()).isCloseTo(one.deformation(), withinPercentage(1e-5));
        assertThat(other.rows().get(0).axial()).isCloseTo(one.rows().get(2).axial(), withinPercentage(1e-5));
    }

    @Test
    void rowsThatShareAChainMoveAsSeparateOnesDo() {
        Skeleton almost = new Skeleton(0.0001911, 560, 0.003034, 2400, 0.05802, 3000.0001);
        Response apart =
                shake(frame(Foundations.inSand(30, almost, Foundations.AXIAL, 1), 10), sine(30, 0.01, 4, 0.03));
        assertThat(shake(frame(30), sine(30, 0.01, 4, 0.03)).deformation())
                .isCloseTo(apart.deformation(), withinPercentage(1e-5));
    }

    @Test
    void pilesLockedToTheGroundHandThePierTheMotionOfItsSurface() {
        List<SoilSpring> locked = Foundations.soil(15, 30, z -> 1e11, z -> 1e12);
        Foundation foundation = new Foundation(
                List.of(
                        new PileRow(-3, 3, Foundations.elastic(1e4), locked),
                        new PileRow(3, 3, Foundations.elastic(1e4), locked)),
                1.2,
                15,
                1,
                new AxialSpring(1e10, 1e9, 1e9));
        List<SoilColumn.Cell> soil = Collections.nCopies(30, new SoilColumn.Cell(0.5, 1.8, 40_000));
        double[] bedrock = IntStream.rangeClosed(0, 1500)
                .mapToDouble(i -> 2 * Math.sin(0.02 * i))
                .toArray();
        Dynamics undamped =
                new Dynamics(0.002, 0, Dynamics.Entry.OUTCROP, Dynamics.Damping.INITIAL_STIFFNESS, 0, 0.4, false);
        FreeField surface = new SoilColumn(soil, 0, 0, 0.003, 0.002, 600).respond(0.002, bedrock);
        double[] accelerations = IntStream.rangeClosed(0, 1500)
                .mapToDouble(surface::acceleration)
                .toArray();

        Frame frame = frame(foundation, 10);
        Response throughThePiles =
                frame.shake(new SoilColumn(soil, 0, 30, 0.003, 0.002, 600).respond(0.002, bedrock), undamped);
        Response direct = frame.shake(FreeField.uniform(0.002, 31, accelerations), undamped);

        assertThat(throughThePiles.sway()).isGreaterThan(0.01);
        assertThat(throughThePiles.deformation()).isCloseTo(direct.deformation(), withinPercentage(0.05));
    }

    @Test
    void aRunStopsAtCollapse() {
        Response response = shake(
                frame(Foundations.inSand(30, Foundations.PUSHED, Foundations.AXIAL, 1), 0.1), sine(30, 0.01, 4, 0));
        assertThat(response.ending()).isEqualTo(Response.Ending.COLLAPSED);
        assertThat(response.deformation()).isBetween(0.1, 0.11);
        assertThat(response.time()).isLessThan(3);
    }

    @Test
    void aRunThatCannotConvergeSaysSoAndWhen() {
        double[] accelerations = {0, 1, 2, Double.NaN, 0};
        Response response = shake(frame(30), FreeField.uniform(0.01, 31, accelerations));
        assertThat(response.ending()).isEqualTo(Response.Ending.NOT_CONVERGED);
        assertThat(response.time()).isCloseTo(0.03, within(1e-12));
    }

    @Test
    void groundMovementAloneCanYieldThePiles() {
        assertThat(shake(frame(30), sine(30, 0.01, 0, 0.3)).foundationYielded()).isTrue();
    }

    @Test
    void dampingOnTheInitialStiffnessHoldsAYieldingPierBack() {
        Frame frame = frame(30);
        FreeField ground = sine(30, 0.01, 4, 0);
        assertThat(frame.shake(ground, dynamics(frame, Dynamics.Damping.TANGENT_STIFFNESS, false))
                        .deformation())
                .isGreaterThan(1.1 * shake(frame, ground).deformation());
    }

    @Test
    void thePDeltaEffectAmplifiesASlowPushAsTheStabilityCoefficientSays() {
        Foundation rock = new Foundation(
                DoubleStream.of(-3, 3)
                        .mapToObj(x -> new PileRow(
                                x, 3, Foundations.elastic(1e10), Foundations.soil(5, 5, z -> 1e9, z -> 1e9)))
                        .toList(),
                1.2,
                5,
                1,
                new AxialSpring(1e10, 1e9, 1e9));
        Frame frame = new Frame(rock, Foundations.elastic(2000), 10, 10, 500, 100, 100);
        double[] ramp = IntStream.rangeClosed(0, 3000)
                .mapToDouble(i -> 0.5 - 0.5 * Math.cos(Math.PI * i / 3000))
                .toArray();
        Response response = frame.shake(
                FreeField.uniform(0.05, 6, ramp), dynamics(frame, Dynamics.Damping.INITIAL_STIFFNESS, true));
        assertThat(frame.period()).isCloseTo(Math.PI, withinPercentage(0.01));
        assertThat(response.deformation()).isCloseTo(500 / (2000 - 500 * 9.80665 / 10), withinPercentage(0.1));
    }
}
