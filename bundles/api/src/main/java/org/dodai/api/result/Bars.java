package org.dodai.api.result;

import java.util.List;
import org.dodai.api.Text;

/** Signed values by name, such as sensitivities, on a scale from {@code -extent} to {@code extent}. */
public record Bars(Text caption, Text negativeSide, Text positiveSide, double extent, List<Bar> bars) implements Block {
    public Bars {
        bars = List.copyOf(bars);
    }

    public record Bar(Text label, double value) {}
}
