package org.dodai.bridge.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.dodai.bridge.internal.spring.Elastic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PushoverTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double EI = 2_544_690;

    private static FrameSystem loaded(Foundation foundation, double vertical, double horizontal, double moment) {
        FrameSystem frame = new FrameSystem(foundation, vertical, 0.4);
        frame.system.link(new Elastic(1), 1, frame.top, 1, 0, 0);
        assertThat(frame.settle()).isTrue();
        frame.system.setLoad(frame.sway, horizontal);
        frame.system.setLoad(frame.rotation, moment);
        assertThat(frame.system.balance()).isTrue();
        return frame;
    }

    private static Foundation longPile() {
        PileRow row = new PileRow(0, 1, Foundations.elastic(EI), Foundations.soil(40, 400, z -> 20_000, z -> NEVER));
        return new Foundation(List.of(row), 1.2, 40, 0, new AxialSpring(1e6, NEVER, NEVER));
    }

    @Test
    void aLongPileWithAFreeHeadFollowsChang() {
        FrameSystem frame = loaded(longPile(), 1000, 500, 0);
        assertThat(frame.system.displacement(frame.sway)).isCloseTo(0.009181589, withinPercentage(0.1));
        assertThat(frame.system.displacement(frame.rotation)).isCloseTo(0.002023238, withinPercentage(0.1));
        PileForces forces = frame.forces().get(0);
        assertThat(forces.largestMoment()).isCloseTo(731.5295, withinPercentage(0.1));
        assertThat(forces.moments().indexOf(forces.largestMoment()) * 0.1).isCloseTo(3.56419, within(0.05));
        assertThat(forces.shear()).isCloseTo(500, withinPercentage(1e-4));
    }

    @Test
    void changsFixingMomentHoldsTheHeadStraight() {
        FrameSystem frame = loaded(longPile(), 1000, 500, -1134.517);
        assertThat(frame.system.displacement(frame.sway)).isCloseTo(0.004590794, withinPercentage(0.1));
        assertThat(frame.system.displacement(frame.rotation)).isCloseTo(0, within(0.002023238e-3));
    }

    @Test
    void anElasticGroupMatchesTheDisplacementMethodOfAVendorsReport() {
        // FORUM8, sample report Kui_1, with its seismic kH. The tips are pinned.
        List<SoilSpring> soil = Foundations.soil(
                25, 250, z -> 2 * (z < 5 ? 3466 : z < 17 ? 6586 : z < 23 ? 34_661 : 86_654), z -> NEVER);
        soil.set(250, new SoilSpring(1e12, NEVER, NEVER));
        List<PileRow> rows = DoubleStream.of(-4.5, -1.5, 1.5, 4.5)
                .mapToObj(x -> new PileRow(x, 3, Foundations.elastic(EI), soil))
                .toList();
        FrameSystem frame = loaded(
                new Foundation(rows, 1.2, 25, 0, new AxialSpring(560_774, NEVER, NEVER)), 16_627.4, 2410.5, 19_623.1);
        assertThat(frame.system.displacement(frame.sway)).isCloseTo(0.00472, withinPercentage(0.2));
        assertThat(frame.system.displacement(frame.settlement)).isCloseTo(0.00247, withinPercentage(0.2));
        assertThat(frame.system.displacement(frame.rotation)).isCloseTo(0.00033262, withinPercentage(0.1));
        List<PileForces> forces = frame.forces();
        assertThat(forces.get(0).axial()).isCloseTo(546.25, withinPercentage(0.1));
        assertThat(forces.get(3).axial()).isCloseTo(2224.99, withinPercentage(0.1));
        assertThat(forces.get(0).shear()).isCloseTo(200.87, withinPercentage(0.1));
        assertThat(forces.get(0).moments().get(0)).isCloseTo(-463.17, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"30, 1.5", "120, 0.5"})
    void matchesAnIndependentNonlinearPushover(int cells, double percent) {
        Pushover pushover =
                Pushover.of(Foundations.inSand(cells, Foundations.PULLED, Foundations.AXIAL, 1), Foundations.WEIGHTS);
        assertThat(pushover.cause()).isEqualTo(Pushover.Cause.PILES_YIELD);
        assertThat(pushover.coefficient()).isCloseTo(0.853, withinPercentage(percent));
        double[] sways = {0.005878, 0.013333, 0.024314, 0.039012};
        double[] rotations = {0.000818, 0.0016988, 0.0026445, 0.0036282};
        for (int i = 0; i < 4; i++) {
            Pushover.Step step = pushover.at(0.2 * (i + 1)).orElseThrow();
            assertThat(step.sway()).isCloseTo(sways[i], withinPercentage(percent));
            assertThat(step.rotation()).isCloseTo(rotations[i], withinPercentage(percent));
        }
    }

    @Test
    void weakBearingEndsThePushAtTheLimit() {
        Pushover pushover = Pushover.of(
                Foundations.inSand(30, Foundations.PULLED, new AxialSpring(447_700, 3000, 5342), 1),
                Foundations.WEIGHTS);
        assertThat(pushover.cause()).isEqualTo(Pushover.Cause.PUSH_LIMIT);
        assertThat(pushover.rows().get(2).axial()).isCloseTo(3000, within(1e-4));
    }

    @Test
    void headsThatYieldJustBeforeTheBackRowPullsOutAreNotMissed() {
        List<SoilSpring> soil = Foundations.soil(20, 40, z -> 5000, z -> NEVER);
        List<PileRow> rows =
                List.of(new PileRow(-3, 3, Foundations.PUSHED, soil), new PileRow(3, 3, Foundations.PUSHED, soil));
        Pushover held =
                Pushover.of(new Foundation(rows, 1.2, 20, 0, new AxialSpring(1e6, 1e6, 1e6)), Foundations.WEIGHTS);
        double pull = -held.rows().get(0).axial();
        assertThat(pull).isPositive();
        for (double spare : new double[] {1.005, 1.01, 1.02, 1.04}) {
            Foundation foundation = new Foundation(rows, 1.2, 20, 0, new AxialSpring(1e6, 1e6, spare * pull));
            assertThat(Pushover.of(foundation, Foundations.WEIGHTS).coefficient())
                    .isCloseTo(held.coefficient(), withinPercentage(0.01));
        }
    }

    @Test
    void pilesThatCannotCarryTheDeadLoadYieldAtOnce() {
        Pushover pushover = Pushover.of(
                Foundations.inSand(30, Foundations.PULLED, new AxialSpring(447_700, 1200, 500), 1),
                Foundations.WEIGHTS);
        assertThat(pushover.cause()).isEqualTo(Pushover.Cause.DEAD_LOAD);
        assertThat(pushover.coefficient()).isZero();
    }

    @Test
    void rigidPilesPloughThroughWeakGroundAtTheSumOfItsLimits() {
        List<SoilSpring> soil = Foundations.soil(8, 16, z -> 50_000, z -> 20);
        List<PileRow> rows = DoubleStream.of(-3, 3)
                .mapToObj(x -> new PileRow(x, 3, Foundations.elastic(1e8), soil))
                .toList();
        Pushover pushover = Pushover.of(new Foundation(rows, 1.2, 8, 0, Foundations.AXIAL), Foundations.WEIGHTS);
        assertThat(pushover.cause()).isEqualTo(Pushover.Cause.GROUND_GIVES_WAY);
        assertThat(pushover.coefficient()).isCloseTo(6 * 20 * 1.2 * 8 / 11_000.0, withinPercentage(1e-4));
    }
}
