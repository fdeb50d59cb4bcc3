package org.dodai.calibration.internal.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** A factor that the calibration is to find. */
record FreeFactor(String name, double low, double high, double start) {
    private static final int MOST = 8;

    private static final Input<List<Double>> RANGE = Input.list("range", Input.number("end", Unit.ONE, Range.above(0)))
            .label("Least and greatest value", "下限と上限")
            .byDefault("[0.05, 20]");
    private static final Input<Double> START = Input.number("start", Unit.ONE, Range.above(0))
            .label("First guess", "初期値")
            .defaultRule("1, or the nearer end", "1（範囲外なら近い端）");

    static final Input<Map<String, Values>> INPUT = Input.named("free", Input.groupOrFirst("factor", RANGE, START))
            .label("Ranges of the free factors", "求める係数の範囲")
            .help(
                    "A new name here is a factor that several entries of factors can share.",
                    "新しい名前を書くと、factors の複数の項目で共有できる係数になります。")
            .optional();

    /** Returns the factors that are written as {@code free}, and then those with names of their own. */
    static List<FreeFactor> read(List<String> anonymous, Values options) {
        Map<String, FreeFactor> factors = new LinkedHashMap<>();
        anonymous.forEach(name -> factors.put(name, new FreeFactor(name, 0.05, 20, 1)));
        options.find(INPUT).orElse(Map.of()).forEach((name, keys) -> factors.put(name, read(name, keys)));
        if (factors.size() > MOST) {
            throw new InputException(Text.of(
                    "{0} factors are free, above the limit of {1}.",
                    "求める係数が {0} 個あり、上限の {1} 個を超えています。", factors.size(), MOST));
        }
        return List.copyOf(factors.values());
    }

    private static FreeFactor read(String name, Values keys) {
        List<Double> ends = keys.get(RANGE);
        if (ends.size() == 2 && ends.get(0) < ends.get(1)) {
            double start = keys.getOr(START, Math.max(ends.get(0), Math.min(ends.get(1), 1)));
            if (start >= ends.get(0) && start <= ends.get(1)) {
                return new FreeFactor(name, ends.get(0), ends.get(1), start);
            }
        }
        throw new InputException(Text.of(
                "the range of {0} needs two numbers, the smaller first, with start between them.",
                "{0} の range には小さい順に 2 つの数値を指定し、start はその間にしてください。", name));
    }

    double within(double value) {
        return Math.max(low, Math.min(high, value));
    }

    boolean isOnBound(double value) {
        return value <= low * (1 + 1e-6) || value >= high * (1 - 1e-6);
    }
}
