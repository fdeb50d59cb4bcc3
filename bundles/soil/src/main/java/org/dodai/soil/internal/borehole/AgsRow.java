package org.dodai.soil.internal.borehole;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One DATA row of an AGS group. A heading that the group lacks reads as blank. */
record AgsRow(Map<String, Integer> columns, List<String> fields, int line) {
    String text(String heading) {
        Integer column = columns.get(heading);
        return column == null ? "" : fields.get(column).strip();
    }

    double number(String heading) {
        return Cells.number(text(heading));
    }

    /** Adds the four increments of the main drive, of which unused ones are blank; NaN if all are. */
    double mainDrive(String prefix) {
        return IntStream.rangeClosed(3, 6)
                .filter(i -> !text(prefix + i).isEmpty())
                .mapToDouble(i -> number(prefix + i))
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }
}
