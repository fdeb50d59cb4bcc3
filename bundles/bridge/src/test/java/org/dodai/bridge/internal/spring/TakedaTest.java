package org.dodai.bridge.internal.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TakedaTest {
    private static final Skeleton SKELETON = new Skeleton(1, 30, 5, 100, 1005, 2100);
    private static final double[] PATH = {0.5, 3, 0, -3, 0, 10, 8, 11, 0, -10, 0, 4, 2, 15, 0};
    /** From an independent script of the same five rules. */
    private static final double[] FORCES = {
        15, 65, -6.25, -65, 5.241935, 110, 77.15947, 112, -36.79677, -110, 25.85194, 57.17851, 25.56643, 120, -42.94794
    };

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1000})
    void followsTheReferencePathHoweverItIsDivided(int parts) {
        Spring spring = new Takeda(SKELETON, 0.4);
        for (int leg = 0; leg < PATH.length; leg++) {
            assertThat(SpringProperties.walk(spring, PATH[leg], parts)).isCloseTo(FORCES[leg], within(1e-4));
        }
    }

    @Test
    void aBilinearSpringUnloadsAtTheYieldSecantSoftenedByItsDuctility() {
        Spring spring = new Takeda(new Skeleton(2, 100, 2, 100, 2, 100), 0.5);
        SpringProperties.walk(spring, 8, 1);
        assertThat(spring.trial(7)).isCloseTo(100 - 50 / Math.sqrt(4), within(1e-12));
    }

    @Test
    void anUndefinedDeformationGivesAnUndefinedForce() {
        assertThat(new Takeda(SKELETON, 0.4).trial(Double.NaN)).isNaN();
    }

    @Test
    void aSectionThatWeakensKeepsItsLowerStrength() {
        Skeleton weakerAtYield = Skeleton.through(1, 120, 5, 100, 20, 110);
        assertThat(weakerAtYield.initialStiffness()).isCloseTo(120, within(1e-12));
        assertThat(weakerAtYield.force(2)).isEqualTo(100);
        assertThat(Skeleton.through(1, 30, 5, 100, 20, 90).force(6)).isEqualTo(90);
    }
}
