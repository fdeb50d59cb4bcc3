package org.dodai.api.input;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;

/** The numbers that an input allows. NaN and the infinities are never among them: {@code Range.above(0).to(30)}. */
public record Range(double low, boolean lowAllowed, double high, boolean highAllowed) {
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    /** Every number greater than this. */
    public static Range above(double low) {
        return new Range(low, false, Double.POSITIVE_INFINITY, false);
    }

    /** This number and every greater one. */
    public static Range from(double low) {
        return new Range(low, true, Double.POSITIVE_INFINITY, false);
    }

    /** Ends the range at a limit that is allowed. */
    public Range to(double limit) {
        return new Range(low, lowAllowed, limit, true);
    }

    /** Ends the range short of a limit. */
    public Range below(double limit) {
        return new Range(low, lowAllowed, limit, false);
    }

    public boolean contains(double value) {
        return (value > low || (lowAllowed && value == low)) && (value < high || (highAllowed && value == high));
    }

    /** Says in words what is allowed: "above 0, at most 30 m". */
    public Text describe(Unit unit) {
        List<Text> ends = new ArrayList<>();
        if (Double.isFinite(low)) {
            String end = Double.isFinite(high) ? Numbers.brief(low, 6) : unit.after(Numbers.brief(low, 6));
            ends.add(lowAllowed ? Text.of("at least {0}", "{0} 以上", end) : Text.of("above {0}", "{0} 超", end));
        }
        if (Double.isFinite(high)) {
            String end = unit.after(Numbers.brief(high, 6));
            ends.add(highAllowed ? Text.of("at most {0}", "{0} 以下", end) : Text.of("below {0}", "{0} 未満", end));
        }
        return ends.isEmpty() ? Text.of("any number", "任意の数値") : Text.list(ends);
    }
}
