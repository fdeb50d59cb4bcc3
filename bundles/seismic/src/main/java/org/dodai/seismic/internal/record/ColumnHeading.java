package org.dodai.seismic.internal.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.seismic.internal.Line;
import org.dodai.seismic.internal.MotionUnit;

/** The lines above plain columns, and what they say of each column. */
record ColumnHeading(List<Line> lines, int width) {
    /** Blanks part the names, except before a unit in brackets. */
    private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s++(?![(\\[])");

    /** A site's velocity, or a PGV beside a PGA, says nothing of what the columns hold. */
    private static final Pattern ASIDE =
            Pattern.compile("(?i)(vs ?30|shear.wave velocity)[^,;\\n]*|(?<=pga[^a-z].{0,80})pgv[^,;\\n]*");

    private static final Pattern KIND = Pattern.compile("(?i)acc|vel|disp|速度|変位");
    private static final Pattern MILLISECONDS = Pattern.compile("(?i)[(\\[_](ms|msec)(?![a-z0-9/^-])");

    /** Returns the index of the column of this name, with or without its unit, or −1. */
    int indexOf(String name) {
        return rows().stream()
                .flatMapToInt(names -> IntStream.range(0, width)
                        .filter(i -> names.get(i).equals(name)
                                || names.get(i).replaceAll("\\s*[(\\[].*", "").equals(name)))
                .findFirst()
                .orElse(-1);
    }

    /** Among several columns, the names of the others say nothing of this one, and a title counts only if its own name is mute. */
    String about(int column) {
        String own = name(column);
        if (width > 2 && (KIND.matcher(own).find() || MotionUnit.namedIn(own).isPresent())) {
            return own;
        }
        List<Line> relevant = width > 2 ? lines.subList(0, lines.size() - rows().size()) : lines;
        return ASIDE.matcher(relevant.stream().map(Line::text).collect(Collectors.joining("\n")))
                .replaceAll("");
    }

    boolean countsMilliseconds() {
        return MILLISECONDS.matcher(name(0)).find();
    }

    /** A name and its unit may stand on two lines. */
    private String name(int column) {
        return rows().stream().map(names -> names.get(column)).collect(Collectors.joining(" "));
    }

    /** Returns the last two lines, as far as they have a name for each column. */
    private List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        for (int i = lines.size() - 1; i >= Math.max(0, lines.size() - 2); i--) {
            Line line = lines.get(i);
            String text = line.text().replaceFirst("^#+\\s*", "");
            Optional<List<String>> names = Stream.of(
                            List.of(text.split("\\s{2,}")),
                            new Line(line.file(), line.number(), text).fields(),
                            List.of(BETWEEN_NAMES.split(text)))
                    .filter(each -> each.size() == width)
                    .filter(each -> each.stream().allMatch(ColumnHeading::isUnit)
                            || each.stream().noneMatch(ColumnHeading::isUnit))
                    .findFirst();
            if (names.isEmpty()) {
                break;
            }
            rows.add(0, names.get());
        }
        return rows;
    }

    private static boolean isUnit(String name) {
        return name.startsWith("(") || name.startsWith("[");
    }
}
