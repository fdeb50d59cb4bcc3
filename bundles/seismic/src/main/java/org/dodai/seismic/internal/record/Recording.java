package org.dodai.seismic.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dodai.api.Text;
import org.dodai.seismic.Accelerogram;
import org.dodai.seismic.internal.MotionUnit;

/** One component as its file holds it. What the file does not state, the case must. */
public final class Recording {
    final double[] values;
    final Optional<MotionUnit> unit;
    final OptionalDouble dt;
    final Notes notes;

    /**
     * What else a reader has seen.
     *
     * @param component empty if the file names none
     * @param offset what was subtracted from every sample, in the file's unit
     * @param hinted the unit that a free heading seems to name, which is never relied on but may contradict the case
     */
    record Notes(Text format, String component, double offset, Optional<MotionUnit> hinted, List<Text> cautions) {
        static Notes of(Text format, String component) {
            return new Notes(
                    format,
                    component,
                    0,
                    Optional.empty(),
                    component.equalsIgnoreCase("UD") || component.equalsIgnoreCase("UP")
                            ? List.of(vertical())
                            : List.of());
        }

        static Text vertical() {
            return Text.of(
                    "this is a vertical component, but it is applied as horizontal shaking.",
                    "上下動成分ですが、水平動として入力されています。");
        }
    }

    Recording(double[] values, Optional<MotionUnit> unit, OptionalDouble dt, Notes notes) {
        this.values = values;
        this.unit = unit;
        this.dt = dt;
        this.notes = notes;
    }

    double peak() {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    Accelerogram accelerogram(String file, MotionUnit in, double step) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        Text account = Text.of("{0}, in {1}.", "{0}、単位 {1}。", notes.format(), in.label());
        if (notes.offset() != 0) {
            account = account.then(Text.of("The mean of {0} was removed.", "平均値 {0} を除去。", notes.offset()));
        }
        List<Text> cautions = new ArrayList<>(notes.cautions());
        double end = Arrays.stream(values, Math.max(0, values.length - (int) Math.ceil(0.5 / step)), values.length)
                .map(Math::abs)
                .max()
                .orElse(0);
        if (end > 0.3 * peak()) {
            cautions.add(Text.of(
                    "the record ends while still at {0}% of its peak, so it may be truncated.",
                    "記録の末尾でも最大値の {0}% の振幅があり、途中で切れている可能性があります。", Math.round(100 * end / peak())));
        }
        return Accelerogram.of(
                new Accelerogram.Source(Text.plain((name + " " + notes.component()).strip()), account, false, cautions),
                step,
                Arrays.stream(values).map(value -> value * in.si()).toArray());
    }
}
