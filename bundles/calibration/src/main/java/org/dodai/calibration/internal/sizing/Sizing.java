package org.dodai.calibration.internal.sizing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.dodai.api.InputError;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.study.Study;

/** The input to be sized, and where to look for its value. */
public record Sizing(String path, double low, double high, boolean largest) {
    /** Which passing value is wanted. */
    enum Find implements Choice {
        SMALLEST,
        LARGEST;

        @Override
        public Text label() {
            return this == SMALLEST ? Text.of("smallest", "最小値") : Text.of("largest", "最大値");
        }
    }

    private static final Input<String> SIZE = Input.text("size")
            .label("Input to be sized", "寸法を求める入力")
            .help("Its path, such as base_width or R.mean.", "base_width や R.mean のようなパス。");
    private static final Input<List<Double>> RANGE = Input.list("range", Input.number("end", Unit.ONE, Range.ANY))
            .label("Least and greatest value to try", "探索範囲の下限と上限");
    private static final Input<Find> FIND = Input.choice("find", Find.class)
            .label("Which passing value is wanted", "求める値")
            .help("Largest is for an input that weakens, such as a spacing.", "間隔のように大きいほど不利な入力には largest。")
            .byDefault("smallest");

    public static final List<Input<?>> INPUTS = List.of(SIZE, RANGE, FIND);

    public static Sizing read(Values options) {
        List<Double> ends = options.get(RANGE);
        if (ends.size() != 2 || ends.get(0) >= ends.get(1) || Double.isInfinite(ends.get(1) - ends.get(0))) {
            throw new InputException(Text.of(
                    "range is [{0}]; it needs two numbers, the smaller first.",
                    "range が [{0}] です。小さい順に 2 つの数値を指定してください。", Text.list(ends)));
        }
        return new Sizing(options.get(SIZE), ends.get(0), ends.get(1), options.get(FIND) == Find.LARGEST);
    }

    /** Refuses a path or range at which the case is nowhere valid, with the reason at the range's strong end. */
    public void validate(Study study, DoubleUnaryOperator snap) {
        InputException refusal = null;
        for (double size : SizeSearch.scanPoints(this)) {
            try {
                at(study, snap.applyAsDouble(size));
                return;
            } catch (InputException e) {
                refusal = e;
            }
        }
        throw new InputException(Text.of(
                "the case is valid at no value of {0} in the range: {1}",
                "範囲内のどの {0} でもケースが成立しません: {1}", path, reason(Objects.requireNonNull(refusal))));
    }

    public Study at(Study study, double size) {
        return study.with(Map.of(path, size));
    }

    /** Judges one size. One at which the case is not valid, or has no β, does not pass. */
    public <T> Trial<T> attempt(Study study, double size, Function<Study, Trial<T>> judge) {
        Study sized;
        try {
            sized = at(study, size);
        } catch (InputException e) {
            return Trial.blocked(size, reason(e));
        }
        return judge.apply(sized);
    }

    public Text setting(double size) {
        return Text.plain(path + " = " + Numbers.brief(size, 6));
    }

    public Text extreme() {
        return (largest ? Find.LARGEST : Find.SMALLEST).label();
    }

    private static Text reason(InputException refusal) {
        InputError first = refusal.errors().get(0);
        return first.location().key().isEmpty()
                ? first.message()
                : Text.of("{0}: {1}", "{0}: {1}", first.location().key(), first.message());
    }
}
