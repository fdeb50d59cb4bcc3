package org.dodai.calibration.internal.loads;

import java.util.List;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/**
 * The choices that Hara's five steps leave open.
 *
 * @param asRange the names of the loads whose factors are given as ranges
 */
record Rules(double rounding, double leastShare, double trim, boolean median, List<String> asRange) {
    /** Below this a load takes no part in a combination (step 2). */
    static final double NEGLIGIBLE = 0.1;

    private static final Input<Double> ROUNDING = Input.number(
                    "rounding", Unit.ONE, Range.from(0.001).to(0.25))
            .label("Step to which factors are rounded", "荷重係数を丸める単位")
            .byDefault(0.1);
    private static final Input<Double> LEAST_SHARE = Input.number(
                    "least_share", Unit.ONE, Range.from(0).to(0.5))
            .label("Least share of the near lives for a combination", "組合せとして残す標本の最小割合")
            .byDefault(0.05)
            .unconfirmed();
    private static final Input<Double> TRIM = Input.number(
                    "trim", Unit.ONE, Range.from(0).to(0.4))
            .label("Share of the factors dropped at each end", "最大側・最小側で除外する割合")
            .help("At least the largest and the smallest are dropped.", "少なくとも最大値と最小値は除外します。")
            .byDefault(0.05)
            .unconfirmed();
    private static final Input<Boolean> MEDIAN = Input.flag("median")
            .label("Take the median and not the mean", "平均値ではなく中央値をとる")
            .byDefault("false");
    private static final Input<List<String>> AS_RANGE = Input.list("as_range", Input.text("load"))
            .label("Loads whose factors are given as ranges", "荷重係数に幅をもたせる荷重")
            .optional();

    static final Input<Values> INPUT = Input.group("consolidation", ROUNDING, LEAST_SHARE, TRIM, MEDIAN, AS_RANGE)
            .label("Consolidation", "組合せと荷重係数の収斂");

    static Rules read(Values options, List<Load> loads) {
        Values keys = options.get(INPUT);
        List<String> asRange = keys.find(AS_RANGE).orElse(List.of());
        LoadInputs.requireLoads(asRange, loads, keys, AS_RANGE);
        return new Rules(keys.get(ROUNDING), keys.get(LEAST_SHARE), keys.get(TRIM), keys.get(MEDIAN), asRange);
    }

    /** Dividing by the reciprocal gives 1.2 where multiplying by the step would give 1.2000000000000002. */
    double round(double factor) {
        double steps = 1 / rounding;
        return Math.round(factor * steps) / steps;
    }
}
