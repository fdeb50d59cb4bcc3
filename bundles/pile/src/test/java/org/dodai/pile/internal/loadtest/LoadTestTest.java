package org.dodai.pile.internal.loadtest;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.dodai.api.InputException;
import org.dodai.api.result.Value;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms: each table is made from the curve that should be found. */
class LoadTestTest {
    private static final String PILE = "diameter: 0.3, length: 10, axial_stiffness: 1e6";
    private static final String BILINEAR = "load,settlement\n0,0\n400,4\n800,8\n900,28\n1000,48\n";
    private static final String GAUGES =
            "diameter: 0.5, gauges: [{column: a, depth: 0}, {column: b, depth: 4, soil: clay, n: 3}, {column: c, depth: 10}]";

    /** P = 10 √ε; the forces at the gauges are in the ratio 1 : 0.8 : 0.2. */
    private static final String STRAINS =
            "load,settlement,a,b,c\n100,10,100,64,4\n200,40,400,256,16\n300,60,900,576,36\n";

    static Outcome run(String table, String options) {
        return Outcome.of("load-test", table, "data: t, " + options);
    }

    static String table(DoubleUnaryOperator load) {
        return DoubleStream.of(2, 5, 10, 15, 20, 30, 40)
                .mapToObj(s -> load.applyAsDouble(s) + "," + s)
                .collect(Collectors.joining("\n", "load,settlement\n", ""));
    }

    @Test
    void crossingsAreInterpolated() {
        // Beyond 800 kN, s = 8 + 0.2 (Q − 800); Davisson's line is s = 0.01 Q + 6.31.
        run(BILINEAR, PILE)
                .has("capacity/ten_percent", 910, 1e-9)
                .has("capacity/davisson", 158.31 / 0.19, 1e-9)
                .is("ultimate/lower_bound", new Value.Flag(false));
        run(BILINEAR, PILE + ", davisson_offset_mm: 10").has("capacity/davisson", 162 / 0.19, 1e-9);
    }

    @Test
    void aTestThatStopsShortGivesOnlyALowerBound() {
        run(BILINEAR, "diameter: 0.6")
                .lacks("capacity/ten_percent")
                .lacks("capacity/davisson")
                .has("ultimate/load", 1000, 0)
                .is("ultimate/lower_bound", new Value.Flag(true))
                .warns("lower bound", "needs length, axial_stiffness");
    }

    @Test
    void aTestThatStopsExactlyAtTenPercentHasReachedIt() {
        run("load,settlement\n400,4\n800,8\n900,55\n", "diameter: 0.55").has("capacity/ten_percent", 900, 1e-6);
    }

    @Test
    void eachFitRecoversItsOwnCurve() {
        run(table(s -> s / (0.004 + s / 2000)), PILE)
                .has("capacity/chin", 2000, 1e-6)
                .warns("Extrapolated");
        run(table(s -> Math.sqrt(s) / (1e-4 * s + 25e-4)), PILE + ", fit_to: 999")
                .has("capacity/hansen", 1000, 1e-6)
                .has("fits/hansen/settlement_mm", 25, 1e-6)
                .is("status/hansen", Value.of("fitted"));
        run(table(s -> 1500 * (1 - Math.exp(-Math.pow(s / 12, 1.4)))), PILE + ", weibull_exponent: 1.4")
                .has("capacity/weibull", 1500, 1e-3)
                .has("fits/weibull/yield_load", 948.18, 0.01);
        run(table(s -> 1500 * (1 - Math.exp(-s / 50))), PILE)
                .has("capacity/weibull", 1500, 1e-3)
                .warns("Do not rely");
        run(table(s -> 200 * Math.pow(s, 0.4)), PILE).has("fits/power/reading/load", 200 * Math.pow(30, 0.4), 1e-6);
    }

    @Test
    void aStraightLineHasNoCapacity() {
        run(table(s -> 33.3 * s), PILE)
                .lacks("capacity/chin")
                .lacks("capacity/hansen")
                .lacks("capacity/weibull");
    }

    @Test
    void unloadingCyclesSignsUnitsAndOrderChangeNothing() {
        for (String table : List.of(
                "load,settlement\n0,0\n400,4\n800,8\n900,28\n890,27.9\n0,19\n850,27\n1000,48\n0,40\n",
                "load,settlement\n-400,-4\n-800,-8\n-900,-28\n-1000,-48\n",
                "load (MN),settlement (cm)\n0.4,0.4\n0.8,0.8\n0.9,2.8\n1,4.8\n",
                "load,settlement\n1000,48\n0,0\n800,8\n400,4\n900,28\n")) {
            run(table, PILE).has("points", 5, 0).has("capacity/davisson", 158.31 / 0.19, 1e-6);
        }
    }

    @Test
    void aFallFromThePeakIsCalledFailure() {
        run(BILINEAR + "900,70\n", PILE).warns("The pile has failed");
        run(BILINEAR + "900,70\n", "diameter: 0.6")
                .warns("failed first")
                .has("ultimate/load", 1000, 0)
                .is("ultimate/lower_bound", new Value.Flag(false));
    }

    @Test
    void strainsBecomeForcesAndUnitResistances() {
        // 50 mm lies midway between the last two loads, at 250 kN.
        for (String table : List.of(STRAINS, STRAINS.replaceAll(",(\\d+),(\\d+),(\\d+)\n", ",-$1,-$2,-$3\n"))) {
            run(table, GAUGES + ", tip_depth: 9")
                    .has("calibration/a", 10, 1e-9)
                    .has("calibration/b", 0.5, 1e-9)
                    .has("gauges/1/force", 200, 1e-9)
                    .has("shaft/0/unit_resistance", 50 / (Math.PI * 0.5 * 4), 1e-9)
                    .is("shaft/0/soil", Value.of("clay"))
                    .has("shaft/0/settlement_mm", 50 - 2 * (650 + 533) / 2e3, 1e-9)
                    .has("shaft/1/unit_resistance", 150 / (Math.PI * 0.5 * 6), 1e-9)
                    .has("shaft/1/bottom", 9, 0)
                    .has("tip/force", 75, 1e-9)
                    .has("tip/unit_resistance", 75 / (Math.PI / 16), 1e-9);
        }
    }

    @Test
    void theGroundGivesEachSectionItsMainSoilAndMeanN() {
        String ground =
                ", head_depth: 1, ground: {layers: [{bottom: 7, soil: clay, n: 2}, {bottom: 10, soil: sand, n: 10}, {bottom: 12, soil: sand, n: 20}]}";
        // The second section runs from 5 to 11 m below the ground, and the tip's window from 9 to 11.5 m.
        run(STRAINS, GAUGES + ground)
                .has("shaft/0/n", 3, 0)
                .is("shaft/1/soil", Value.of("sand"))
                .has("shaft/1/n", (2 * 2 + 3 * 10 + 20) / 6.0, 1e-9)
                .has("tip/n", (10 + 1.5 * 20) / 2.5, 1e-9);
        refuses(STRAINS, GAUGES + ground.replace("12", "11.2"), "need it to 11.5");
        refuses(STRAINS, GAUGES + ", head_depth: 1", "needs ground");
        run(STRAINS, GAUGES + ground.replace("n: 20", "n: {dist: normal, mean: 25, cov: 0.1, nominal: 20}"))
                .has("tip/n", 16, 1e-9);
    }

    @Test
    void theExampleRecoversTheFrictionThatMadeIt() {
        // Made with f = 118 s / (s + 2.5) in the second section, which has settled about 45 mm.
        Outcome.ofExample("load-test.yaml", "load-test")
                .has("shaft/1/unit_resistance", 111.8, 1)
                .has("calibration/b", 0.96, 0.002);
    }

    @Test
    void badInputSaysWhatWouldDo() {
        refuses(BILINEAR + "0,0\n500,3\n1200,9\n", PILE, "another test");
        refuses(BILINEAR + "500,3\n1200,9\n", PILE, "falls from 48 to 9");
        refuses("load,settlement\n100,1\n", PILE, "too few rows");
        refuses(BILINEAR.replace("load,", "load (ton),"), PILE, "load_unit");
        refuses(BILINEAR.replace("load,", "load (kN),"), "load_unit: tf", "is in kN");
        refuses(BILINEAR, "diameter: 500", "at most 10");
        refuses(BILINEAR, "weibull_exponent: 0", "at least 0.2");
        refuses(BILINEAR, "fit_from: 950", "a fit needs 3");
        refuses(BILINEAR, "davisson_offset_mm: 5", "also needs");
        refuses(BILINEAR, "tip_n: 5", "needs gauges");
        refuses(STRAINS, GAUGES + ", tip_depth: 11", "no deeper than 10");
        refuses(STRAINS, GAUGES.replace("depth: 4", "depth: 12"), "from the top");
        refuses(STRAINS.replace("256", ""), GAUGES, "b is blank");
        refuses(STRAINS.replace(",900,", ",1,"), GAUGES, "cannot calibrate");
    }

    private static void refuses(String table, String options, String words) {
        assertThatThrownBy(() -> run(table, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
