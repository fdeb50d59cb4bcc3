package org.dodai.bridge.internal.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.dodai.api.study.Execution;
import org.dodai.bridge.internal.frame.Dynamics;
import org.dodai.bridge.internal.frame.Pushover;
import org.dodai.bridge.internal.frame.Response;
import org.dodai.bridge.internal.model.BridgeModel;
import org.dodai.seismic.Accelerogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignerTest {
    private static final Plan PLAN = Cases.plan(Cases.SMALL);
    private static final Project PROJECT = PLAN.projects().get(0);
    private static final Sizes.Member COLUMN = new Sizes.Member(2.6, 0.014, 0.005);

    @ParameterizedTest
    @CsvSource({"1.3, 1.2, 1.5", "1.8, 2.2, 3"})
    void eachCheckIsMetExactlyWhenTheBridgeIsAnalysedAgain(double shear, double foundation, double displacement) {
        Factors factors = new Factors(shear, foundation, displacement);
        Design design = new Designer(PROJECT).design(factors, PLAN.shocks());

        BridgeModel model =
                BridgeModel.of(PROJECT.bridge(Design.of(design.numbers()).sizes()));
        Pushover pushover = model.pushover();
        Accelerogram motion = PLAN.shocks().motions().get(0);
        Dynamics dynamics = PLAN.shocks().dynamics();
        Response response = model.history(
                model.bridge().freeField(motion, PLAN.shocks().designLevel() / motion.pga(), dynamics), dynamics);

        assertThat(design.shortfall(factors)).isEmpty();
        assertThat(model.pier().shearCapacity() / model.pier().strength()).isCloseTo(shear, withinPercentage(0.3));
        assertThat(1 / model.pileShear(pushover).use()).isCloseTo(shear, withinPercentage(0.3));
        assertThat(pushover.coefficient() / model.pierCoefficient()).isCloseTo(foundation, withinPercentage(0.3));
        assertThat(model.pier().ultimateDisplacement() / response.deformation())
                .isBetween(displacement, 1.011 * displacement);
    }

    @Test
    void thePilesGetNoMoreSteelThanTheyNeed() {
        Design design = new Designer(PROJECT).around(COLUMN, new Factors(1.5, 2.5, 1));
        Sizes sizes = design.sizes();
        Sizes lighter = sizes.withPile(sizes.pile().withSteel(0.9 * sizes.pile().steel()));

        Pushover pushover = BridgeModel.of(PROJECT.bridge(lighter)).pushover();

        assertThat(pushover.cause()).isEqualTo(Pushover.Cause.PILES_YIELD);
        assertThat(pushover.coefficient()).isLessThan(0.98 * design.foundationCoefficient());
    }

    @Test
    void saysWhichCheckCannotBeMet() {
        Designer designer = new Designer(PROJECT);

        assertThat(designer.around(COLUMN, new Factors(1.5, 9, 1))
                        .shortfall(new Factors(1.5, 9, 1))
                        .toString())
                .contains("strongest foundation");
        assertThat(designer.around(COLUMN, new Factors(20, 1.5, 1))
                        .shortfall(new Factors(20, 1.5, 1))
                        .toString())
                .contains("most hoops");
        assertThat(designer.around(new Sizes.Member(0.5, 0.01, 0.005), new Factors(1, 1, 1))
                        .shortfall(new Factors(1, 1, 1))
                        .toString())
                .contains("crushes before");
    }

    @Test
    void climbingTheFactorsCountsAsTryingEachOfThem() {
        List<Double> factors = List.of(1.2, 1.6, 2.0);
        List<Design> designs = factors.stream()
                .map(factor -> new Designer(PROJECT).around(COLUMN, new Factors(1.5, factor, 1)))
                .toList();
        Pushovers pushovers = pushovers(PLAN);

        Curve climbed = pushovers.foundation(factors, List.of(designs), 300, Scatter.Purpose.STATIC_SEARCH);

        for (int trial = 0; trial < factors.size(); trial++) {
            Curve alone = pushovers.foundation(
                    List.of(factors.get(trial)),
                    List.of(List.of(designs.get(trial))),
                    300,
                    Scatter.Purpose.STATIC_SEARCH);
            assertThat(climbed.failures().get(0).get(trial))
                    .isPositive()
                    .isEqualTo(alone.failures().get(0).get(0));
        }
    }

    /** With only the two model factors random, ln(Ps / Pu) is normal, and β has a closed form. */
    @Test
    void shearReliabilityMatchesTheLognormalClosedForm() {
        Plan plan = Cases.plan(
                Cases.small(
                        "scatter",
                        "{preset: tests, concrete_strength: {bias: 1, cov: 0}, steel_yield: {bias: 1, cov: 0}, superstructure_weight: {bias: 1, cov: 0}}"));
        Design design = new Designer(PROJECT).around(COLUMN, new Factors(1, 1.5, 1));
        double shear = Math.log1p(0.15 * 0.15);
        double flexure = Math.log1p(0.11 * 0.11);
        double exact = (Math.log(1.65 / 1.24) - shear / 2 + flexure / 2) / Math.sqrt(shear + flexure);

        Beta found = pushovers(plan)
                .shear(List.of(1.0), List.of(List.of(design)), 3000, Scatter.Purpose.STATIC_SEARCH)
                .pier()
                .mean(0);

        assertThat(found.error()).isLessThan(0.04);
        assertThat(found.value()).isBetween(exact - 3 * found.error(), exact + 3 * found.error());
    }

    @Test
    void aHistoryThatDoesNotConvergeIsCountedAndFailsEverything() {
        BridgeModel model = BridgeModel.of(PROJECT.bridge(
                new Designer(PROJECT).around(COLUMN, new Factors(1.5, 2, 1)).sizes()));
        double[] tally = new double[5];
        Response lost = new Response(Response.Ending.NOT_CONVERGED, 1, 0.001, 1, 0, 0, 0, 0.1, List.of(), 6);

        Histories.count(model, lost, tally, 0);

        assertThat(tally).containsExactly(1, 1, 1, 1, 0);
        assertThat(ShearRisk.chance(model, lost, new Scatter.Spread(1, 0.15))).isOne();
    }

    private static Pushovers pushovers(Plan plan) {
        return new Pushovers(plan, new Work(Execution.inline(), 1), Costs.of(plan));
    }
}
