package org.dodai.api.result;

import java.util.List;
import org.dodai.api.Text;

/** Series on two axes. A point that is not finite leaves a gap. */
public record Plot(Text caption, Axis x, Axis y, List<Series> series) implements Block {
    public Plot {
        series = List.copyOf(series);
    }

    /** An axis, whose label includes its unit. */
    public record Axis(Text label, boolean logarithmic) {
        public static Axis linear(Text label) {
            return new Axis(label, false);
        }

        public static Axis log(Text label) {
            return new Axis(label, true);
        }
    }

    /** How the points of a series are drawn. */
    public enum Style {
        LINE,
        /** A dashed line, for a bound or a limit. */
        GUIDE,
        POINTS,
        /** Touching columns, centred on evenly spaced points. */
        COLUMNS
    }

    /** A series with an empty label is left out of the legend. */
    public record Series(Text label, Style style, List<Point> points) {
        public Series {
            points = List.copyOf(points);
        }
    }
}
