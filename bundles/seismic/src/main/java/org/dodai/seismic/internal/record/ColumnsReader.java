package org.dodai.seismic.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;
import org.dodai.api.data.DataReader;
import org.dodai.seismic.internal.Line;
import org.dodai.seismic.internal.MotionUnit;
import org.osgi.service.component.annotations.Component;

/** Plain columns: accelerations alone, or after a column of times. Such a file never fixes its unit. */
@Component(service = DataReader.class)
public final class ColumnsReader extends RecordReader {
    private static final int FEWEST_TO_RECOGNISE = 50;
    private static final double UNEVEN = 0.01;

    @Override
    public String id() {
        return "record-columns";
    }

    @Override
    public Text title() {
        return Text.of("Record in plain columns", "列形式の加速度記録");
    }

    /** Claims only a long single column, or one of short even steps, so that ordinary tables stay tables. */
    @Override
    public Match match(DataFile file) {
        List<Line> lines = Line.head(file);
        List<List<String>> rows = lines.stream().skip(10).map(Line::fields).toList();
        if (rows.size() < FEWEST_TO_RECOGNISE
                || !rows.stream().flatMap(List::stream).allMatch(field -> !Double.isNaN(Line.parse(field)))) {
            return Match.NO;
        }
        double[] first =
                rows.stream().mapToDouble(row -> Line.parse(row.get(0))).toArray();
        if (rows.stream().allMatch(row -> row.size() == 1)) {
            return Arrays.stream(first).anyMatch(value -> value < 0) ? Match.LIKELY : Match.NO;
        }
        double dt = first[1] - first[0];
        boolean timed = dt > 0
                && dt <= 0.05
                && IntStream.range(1, first.length)
                        .allMatch(i -> Math.abs(first[i] - first[i - 1] - dt) <= UNEVEN * dt);
        return timed && rows.stream().anyMatch(row -> row.get(row.size() - 1).startsWith("-"))
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    public Recording read(DataFile file, String part) {
        return read(file, part, 0);
    }

    Recording read(DataFile file, String part, int skip) {
        List<Line> heading = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (Line line : Line.of(file)) {
            if (lines.isEmpty() && (line.number() <= skip || line.isHeading())) {
                heading.add(line);
            } else if (!line.isComment()) {
                lines.add(line);
            }
        }
        requireSamples(file, lines.size());
        List<List<String>> rows = rows(lines);
        int width = rows.get(0).size();
        double[] first = numbers(lines, rows, 0);
        boolean ordered = width > 1
                && IntStream.range(1, rows.size())
                                .filter(i -> first[i] > first[i - 1])
                                .count()
                        > 0.9 * (rows.size() - 1) - 1;
        ColumnHeading names = new ColumnHeading(heading, width);
        OptionalDouble dt = ordered ? step(lines, first, names.countsMilliseconds()) : OptionalDouble.empty();
        int column = column(file, part, width, ordered, names);
        String words = names.about(column);
        requireAcceleration(words, heading.isEmpty() ? lines.get(0) : heading.get(heading.size() - 1));
        requireWholeEnd(rows.stream().map(row -> row.get(column)).toList(), lines.get(lines.size() - 1));
        double[] values = numbers(lines, rows, column);
        if (width == 1) {
            checkSingleColumn(file, lines, values);
        }
        Recording.Notes notes = Recording.Notes.of(title(), part);
        return new Recording(
                values,
                Optional.empty(),
                dt,
                new Recording.Notes(title(), part, 0, MotionUnit.namedIn(words), notes.cautions()));
    }

    private static double[] numbers(List<Line> lines, List<List<String>> rows, int column) {
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> lines.get(i).number(rows.get(i).get(column)))
                .toArray();
    }

    private static List<List<String>> rows(List<Line> lines) {
        int width = lines.get(lines.size() / 2).fields().size();
        List<List<String>> rows = new ArrayList<>();
        for (Line line : lines) {
            List<String> fields = line.fields();
            int found = fields.size();
            if (found != width) {
                Text advice = rows.size() < 5
                        ? Text.of(
                                "If it belongs to a heading, give skip_lines: {0}.",
                                "見出しの行であれば skip_lines: {0} を指定してください。", line.number())
                        : Text.of(
                                "The record may be truncated or damaged. Each instant needs a line of its own.",
                                "記録が途中で切れているか、壊れている可能性があります。1 行には 1 時刻の値だけを書いてください。");
                throw line.fault(Text.of(
                                "found {0} value(s), but other lines have {1}.",
                                "値が {0} 個ですが、ほかの行は {1} 個です。", found, width)
                        .then(advice));
            }
            rows.add(fields);
        }
        return rows;
    }

    /** Unless its heading says ms, a first column that goes up by 1 or more counts samples or milliseconds, and the case must then give the step. */
    private static OptionalDouble step(List<Line> lines, double[] times, boolean milliseconds) {
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .toArray();
        double usual =
                Arrays.stream(steps).sorted().skip(steps.length / 2).findFirst().orElseThrow();
        for (int i = 0; i < steps.length; i++) {
            if (Math.abs(steps[i] - usual) > UNEVEN * Math.abs(usual)) {
                throw lines.get(i + 1)
                        .fault(Text.of(
                                "the time step here is {0}, but elsewhere {1}. The samples must be evenly spaced, within 1%.",
                                "ここでの時間刻みは {0} ですが、ほかは {1} です。等間隔（差は 1% 以内）である必要があります。", steps[i], usual));
            }
        }
        double dt = (times[steps.length] - times[0]) / steps.length / (milliseconds ? 1000 : 1);
        return dt >= 1 ? OptionalDouble.empty() : OptionalDouble.of(step(dt, lines.get(1)));
    }

    private static int column(DataFile file, String part, int width, boolean ordered, ColumnHeading names) {
        int first = ordered ? 1 : 0;
        if (part.isEmpty() && width - first == 1) {
            return first;
        }
        int chosen = part.matches("[0-9]{1,4}") ? Integer.parseInt(part) - 1 : names.indexOf(part);
        if (chosen >= first && chosen < width) {
            return chosen;
        }
        Text found = !part.isEmpty()
                ? Text.of("there is no component \"{0}\".", "成分「{0}」はありません。", part)
                : ordered
                        ? Text.of("the file has {0} columns.", "ファイルに {0} 列あります。", width)
                        : Text.of(
                                "each line has {0} values, and the first is not a rising time. Decimals need a point, and each instant a line of its own.",
                                "各行に値が {0} 個あり、1 列目は増加する時刻ではありません。小数点はピリオドとし、1 時刻を 1 行に書いてください。", width);
        throw Line.fault(
                file,
                found.then(Text.of(
                        "To choose a column, give its heading or its number ({0} to {1}) as component.",
                        "列を選ぶには、見出しか列番号（{0}～{1}）を component に指定してください。", first + 1, width)));
    }

    /** With no times to check against, a count at the top or a gap would pass for data. */
    private static void checkSingleColumn(DataFile file, List<Line> lines, double[] values) {
        for (int i = 0; i < Math.min(3, values.length) && values.length >= FEWEST_TO_RECOGNISE; i++) {
            if (values[i] >= values.length - 3
                    && values[i] <= values.length
                    && values[i] == Math.rint(values[i])
                    && Arrays.stream(values)
                            .skip(3)
                            .limit(10)
                            .allMatch(value -> Math.abs(value) < values.length / 10.0)) {
                throw lines.get(i)
                        .fault(Text.of(
                                "{0} looks like the number of samples. Give skip_lines, to pass over the heading.",
                                "{0} はデータ数のようです。skip_lines で見出しの行を読み飛ばしてください。", values[i]));
            }
        }
        int spacing = lines.get(1).number() - lines.get(0).number();
        IntStream.range(2, lines.size())
                .filter(i -> lines.get(i).number() - lines.get(i - 1).number() != spacing)
                .findFirst()
                .ifPresent(i -> file.warn(Text.of(
                        "lines without a value, near line {0}, were passed over. If samples are missing there, later ones come too early.",
                        "{0} 行目付近の値のない行を読み飛ばしました。欠測であれば、以降の時刻がずれています。",
                        lines.get(i).number())));
    }
}
