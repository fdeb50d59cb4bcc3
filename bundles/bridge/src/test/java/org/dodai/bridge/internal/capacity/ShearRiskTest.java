package org.dodai.bridge.internal.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.dodai.bridge.internal.frame.Response;
import org.dodai.bridge.internal.model.BridgeModel;
import org.junit.jupiter.api.Test;

class ShearRiskTest {
    /** The hazard is 4e-4 (a / 3)^-2.5 a year. */
    private static final Plan PLAN = Cases.plan(Cases.small("intensity_range_gal", "[50, 5000]", "levels", "20"));

    private static final Shocks SHOCKS = PLAN.shocks();

    @Test
    void aProbabilityThatLevelsOffGivesTheClosedFormRate() {
        ShearRisk risk = risk(level -> 0.01 * Beta.NORMAL.cumulativeProbability(Math.log(level / 3) / 0.4));

        assertThat(risk.annualRate()).isCloseTo(0.01 * 4e-4 * Math.exp(0.5), withinPercentage(4));
        assertThat(risk.startsTooHigh()).isFalse();
    }

    @Test
    void aRiskThatLiesAtTheLeastIntensityIsNoticedAndNoneHasNoBeta() {
        assertThat(risk(level -> 0.01).startsTooHigh()).isTrue();
        assertThat(risk(level -> 0).beta().isKnown()).isFalse();
    }

    @Test
    void chancesOfZeroAndOneHaveTheBinomialError() {
        assertThat(new ShearRisk.Sums(101, 20.2, 20.2).varianceOfMean()).isCloseTo(0.2 * 0.8 / 100, within(1e-15));
    }

    /** The same response on 40,000 draws of the two model factors, counted one by one. */
    @Test
    void theChanceOfARunIsTheShareOfModelFactorsThatFail() {
        Project project = PLAN.projects().get(0);
        Sizes sizes = new Designer(project)
                .around(new Sizes.Member(2.6, 0.014, 0.005), new Factors(1, 1.2, 1))
                .sizes();
        BridgeModel model = PLAN.scatter()
                .sample(Scatter.Purpose.DYNAMIC_SEARCH, 0, 0, project.site())
                .of(project.bridge(sizes));
        Response response = model.history(
                SHOCKS.field(project, project.site(), SHOCKS.motions().get(0), 8), SHOCKS.dynamics());
        Scatter.Spread spread = new Scatter.Spread(1.1, 0.4);
        double pier = model.bridge().pierFactors().shear()
                * response.pierShear()
                / model.pier().shearCapacity();
        double pile = model.bridge().foundationFactors().shear()
                * model.pileShear(response).use();
        Random random = new Random(1);
        long failed = IntStream.range(0, 40_000)
                .filter(draw -> spread.at(random.nextGaussian()) < pier || spread.at(random.nextGaussian()) < pile)
                .count();

        assertThat(failed).isBetween(2000L, 38_000L);
        assertThat(ShearRisk.chance(model, response, spread)).isCloseTo(failed / 40_000.0, within(0.01));
        assertThat(ShearRisk.chance(model, response, new Scatter.Spread(0.99 * pier, 0)))
                .isOne();
        assertThat(ShearRisk.chance(model, response, new Scatter.Spread(1.01 * Math.max(pier, pile), 0)))
                .isZero();
    }

    private static ShearRisk risk(DoubleUnaryOperator probability) {
        List<ShearRisk.Sums> sums = SHOCKS.levels().stream()
                .map(probability::applyAsDouble)
                .map(chance -> new ShearRisk.Sums(100, 100 * chance, 100 * chance))
                .toList();
        return ShearRisk.of(sums, SHOCKS);
    }
}
