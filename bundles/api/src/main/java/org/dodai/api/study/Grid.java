package org.dodai.api.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** Numbers that a case lists, as {@code [1, 2, 5]}, or spaces evenly, as <code>{from: 1, to: 5, points: 9}</code>. */
public final class Grid {
    private static final Input<List<Double>> VALUES = Input.list("values", Input.number("value", Unit.ONE, Range.ANY))
            .label("Values", "値")
            .optional();
    private static final Input<Double> FROM = Input.number("from", Unit.ONE, Range.ANY)
            .label("First value", "最初の値")
            .optional();
    private static final Input<Double> TO =
            Input.number("to", Unit.ONE, Range.ANY).label("Last value", "最後の値").optional();
    private static final Input<Long> POINTS = Input.whole("points", 2, 2500)
            .label("Number of evenly spaced values", "等間隔にとる値の数")
            .defaultRule("11", "11");

    private Grid() {}

    /** Declares a grid, with any further inputs beside its own. */
    public static Input<Values> input(String key, Input<?>... beside) {
        return Input.groupOrFirst(
                key,
                Stream.concat(Stream.of(VALUES, FROM, TO, POINTS), Stream.of(beside))
                        .toArray(Input<?>[]::new));
    }

    /** Whether the case gives any of the grid's own keys. */
    public static boolean isGiven(Values grid) {
        return Stream.of(VALUES, FROM, TO, POINTS).anyMatch(grid::isGiven);
    }

    /**
     * Returns the numbers.
     *
     * @param name what the grid is of, for the message
     * @throws InputException unless there is either a list or both ends
     */
    public static List<Double> values(String name, Values grid) {
        long ends = Stream.of(FROM, TO).filter(grid::isGiven).count();
        if (grid.isGiven(VALUES) && ends == 0 && !grid.isGiven(POINTS)) {
            return grid.get(VALUES);
        }
        if (grid.isGiven(VALUES) || ends < 2) {
            throw new InputException(Text.of(
                    "give {0} either a list of values, or from and to.",
                    "{0} には値のリストか、from と to のどちらかを指定してください。", name));
        }
        long steps = grid.getOr(POINTS, 11L) - 1;
        BigDecimal from = BigDecimal.valueOf(grid.get(FROM));
        BigDecimal span = BigDecimal.valueOf(grid.get(TO)).subtract(from);
        // In decimal, so that the grid holds 0.3 and not 0.30000000000000004.
        return LongStream.rangeClosed(0, steps)
                .mapToObj(i -> span.multiply(BigDecimal.valueOf(i))
                        .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128)
                        .add(from)
                        .doubleValue())
                .toList();
    }
}
