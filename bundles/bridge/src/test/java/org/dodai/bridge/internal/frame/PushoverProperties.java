package org.dodai.bridge.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.DoubleRange;

@PropertyDefaults(tries = 60)
class PushoverProperties {
    @Property(seed = "1")
    void thePileHeadsBalanceTheLoadsAtYield(
            @ForAll @DoubleRange(min = 1300, max = 12_000) double push,
            @ForAll @DoubleRange(min = 0, max = 6000) double pull,
            @ForAll @DoubleRange(min = 0.05, max = 5) double strength) {
        Foundation foundation =
                Foundations.inSand(30, Foundations.PULLED, new AxialSpring(447_700, push, pull), strength);
        Pushover pushover = Pushover.of(foundation, Foundations.WEIGHTS);
        double vertical = 0;
        double moment = 0;
        for (PileForces row : pushover.rows()) {
            vertical += 3 * row.axial();
            moment += 3 * (row.axial() * row.row().x() + row.moments().get(0));
        }
        assertThat(vertical).isCloseTo(11_000, within(1e-3));
        assertThat(moment).isCloseTo(pushover.coefficient() * (6000 * 12.2 + 1200 * 7.2 + 3800 * 1.1), within(1e-2));
        assertThat(pushover.curve())
                .isSortedAccordingTo(Comparator.comparingDouble(step -> step.coefficient() + 1e-6 * step.sway()));
    }

    @Property(seed = "2")
    void aHigherPushLimitNeverWeakensTheFoundation(@ForAll @DoubleRange(min = 1000, max = 9000) double push) {
        assertThat(coefficient(30, 1.05 * push, 1)).isGreaterThanOrEqualTo(coefficient(30, push, 1) - 1e-4);
    }

    @Property(seed = "3")
    void theCoefficientIsSmoothEnoughToDifferentiate(@ForAll @DoubleRange(min = 0.3, max = 3) double strength) {
        double at = coefficient(30, 8485, strength);
        double near = (coefficient(30, 8485, strength * (1 + 1e-6)) - at) / 1e-6;
        double far = (coefficient(30, 8485, strength * (1 + 1e-4)) - at) / 1e-4;
        assertThat(near).isCloseTo(far, within(0.01));
    }

    @Example
    void theCoefficientSettlesAsTheCellsShrink() {
        double fine = coefficient(960, 8485, 1);
        assertThat(coefficient(30, 8485, 1)).isCloseTo(fine, withinPercentage(1));
        assertThat(coefficient(120, 8485, 1)).isCloseTo(fine, withinPercentage(0.2));
        assertThat(coefficient(480, 8485, 1)).isCloseTo(fine, withinPercentage(0.02));
    }

    private static double coefficient(int cells, double push, double strength) {
        AxialSpring axial = new AxialSpring(447_700, push, 5342);
        return Pushover.of(Foundations.inSand(cells, Foundations.PULLED, axial, strength), Foundations.WEIGHTS)
                .coefficient();
    }
}
