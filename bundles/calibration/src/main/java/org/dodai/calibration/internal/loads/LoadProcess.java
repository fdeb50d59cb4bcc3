package org.dodai.calibration.internal.loads;

import java.util.List;
import java.util.function.Function;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Chosen;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** What a case names by {@code process}, with the keys that go with it. */
record LoadProcess(String id, Text title, List<Input<?>> inputs, Function<Values, Timing> timing) implements Extension {
    static final Unit YEAR = Unit.base("yr");

    private static final double DAYS_IN_YEAR = 365.25;
    private static final Input<Double> INTERVAL =
            Input.number("interval_years", YEAR, Range.above(0)).label("Time for which each value lasts", "1 つの値が続く期間");
    private static final Input<Boolean> RANDOM_INTERVALS = Input.flag("random_intervals")
            .label("Intervals are exponential with that mean", "期間をその平均値の指数分布とする")
            .byDefault("false");
    private static final Input<Double> RATE = Input.number(
                    "rate_per_year", Unit.ONE.per(YEAR).named("1/yr"), Range.above(0))
            .label("Mean number of pulses in a year", "年平均発生回数");
    private static final Input<Double> DURATION = Input.number("duration_days", Unit.base("d"), Range.from(0))
            .label("Duration of a pulse", "1 回の継続時間")
            .help("Two loads whose pulses have no duration never coincide.", "継続時間が 0 の荷重どうしは同時に作用しません。")
            .byDefault(0);
    private static final Input<Boolean> EARTHQUAKE = Input.flag("earthquake")
            .label("It is an earthquake", "地震である")
            .help("The responses that use it are then represented by their mean.", "この荷重を含む応答の代表値を平均値とします。")
            .byDefault("false");

    static final Input<Chosen<LoadProcess>> PICK = Input.pick(
                    "process",
                    List.of(
                            new LoadProcess(
                                    "constant", Text.of("constant", "一定"), List.of(), keys -> new Timing.Constant()),
                            new LoadProcess(
                                    "renewal",
                                    Text.of("renewal", "更新過程"),
                                    List.of(INTERVAL, RANDOM_INTERVALS),
                                    keys -> new Timing.Renewal(keys.get(INTERVAL), !keys.get(RANDOM_INTERVALS))),
                            new LoadProcess(
                                    "pulse",
                                    Text.of("pulse", "パルス過程"),
                                    List.of(RATE, DURATION, EARTHQUAKE),
                                    keys -> new Timing.Pulse(
                                            keys.get(RATE), keys.get(DURATION) / DAYS_IN_YEAR, keys.get(EARTHQUAKE)))))
            .label("How the load varies in time", "荷重の時間変動");
}
