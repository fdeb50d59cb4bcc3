package org.dodai.bridge.internal.capacity;

import java.util.List;
import java.util.stream.IntStream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** The least and the most that a positive number may be. */
record Bounds(double least, double most) {
    static Input<List<Double>> input(String key, Unit unit, Range range, String byDefault) {
        return Input.list(key, Input.number("bound", unit, range))
                .help("The least and the most.", "下限と上限。")
                .byDefault(byDefault);
    }

    static Bounds read(Values values, Input<List<Double>> input) {
        List<Double> ends = values.get(input);
        if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
            values.reject(input, Text.of("give two numbers, the least first.", "下限、上限の順に 2 つの数値を指定してください。"));
            return new Bounds(Double.NaN, Double.NaN);
        }
        return new Bounds(ends.get(0), ends.get(1));
    }

    Bounds times(double factor) {
        return new Bounds(factor * least, factor * most);
    }

    /** Goes from the least at 0 to the most at 1, in equal ratios. */
    double at(double share) {
        return share >= 1 ? most : least * Math.pow(most / least, share);
    }

    List<Double> spread(int count) {
        return IntStream.range(0, count).mapToObj(i -> at(i / (count - 1.0))).toList();
    }
}
