package org.dodai.soil.internal.borehole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;
import org.dodai.api.data.DataReader;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.osgi.service.component.annotations.Component;

/** AGS4, the British format for ground investigations. */
@Component(service = DataReader.class)
public final class AgsReader implements DataReader<Boreholes> {
    private static final Pattern MARK = Pattern.compile("^[\\s,]*(\"?GROUP\"? *, *\"?[A-Z0-9]{4}\\b|\"\\*\\*)");
    private static final String HOLE = "LOCA_ID";
    private static final double SEATING = 0.15;
    private static final double BOTH_DRIVES = 450;

    @Override
    public String id() {
        return "ags";
    }

    @Override
    public Text title() {
        return Text.of("AGS4 ground investigation", "AGS4 形式の地盤調査データ");
    }

    @Override
    public Class<Boreholes> content() {
        return Boreholes.class;
    }

    @Override
    public Match match(DataFile file) {
        return MARK.matcher(file.head().stripLeading()).lookingAt() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Boreholes read(DataFile file, String part) {
        Cells.refusePart(file, part);
        if (file.head().stripLeading().startsWith("\"**")) {
            throw new InputException(
                    new Location(file.name(), 0, ""),
                    Text.of(
                            "this file is AGS3, which is not supported. Export it as AGS4, or put its layers and tests in a table.",
                            "このファイルは AGS3 形式で、対応していません。AGS4 で書き出すか、地層と試験値を表にしてください。"));
        }
        AgsGroups groups = new AgsGroups(file.name(), file.text());
        Map<String, List<AgsRow>> places = byHole(groups.rows("LOCA"));
        Map<String, List<AgsRow>> layers = byHole(groups.rows("GEOL"));
        Map<String, List<AgsRow>> tests = byHole(groups.rows("ISPT"));
        Set<String> names = new LinkedHashSet<>(places.keySet());
        names.addAll(layers.keySet());
        names.addAll(tests.keySet());
        if (names.isEmpty()) {
            throw new InputException(
                    new Location(file.name(), 0, ""),
                    Text.of("the file has no rows of LOCA, GEOL or ISPT.", "LOCA・GEOL・ISPT のデータ行がありません。"));
        }
        List<Borehole> holes = new ArrayList<>();
        for (String name : names) {
            Optional<AgsRow> place =
                    places.getOrDefault(name, List.of()).stream().findFirst();
            holes.add(new Borehole(
                    name,
                    place.map(row -> row.number("LOCA_GL")).orElse(Double.NaN),
                    place.map(row -> row.number("LOCA_FDEP")).orElse(Double.NaN),
                    List.of(),
                    layers.getOrDefault(name, List.of()).stream()
                            .flatMap(row -> layer(file, row).stream())
                            .toList(),
                    tests.getOrDefault(name, List.of()).stream()
                            .map(row -> test(file, row))
                            .toList()));
        }
        return new Boreholes(holes);
    }

    @Override
    public Result inspect(DataFile file, String part) {
        return LogView.of(read(file, part), Fields.EMPTY);
    }

    private static Map<String, List<AgsRow>> byHole(List<AgsRow> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.text(HOLE), LinkedHashMap::new, Collectors.toList()));
    }

    /** The last layer of a hole often has no base, and that must not cost the other holes. */
    private static Optional<Stratum> layer(DataFile file, AgsRow row) {
        double top = depth(file, row, "GEOL_TOP");
        if (row.text("GEOL_BASE").isEmpty() || depth(file, row, "GEOL_BASE") < top) {
            file.warn(Text.of(
                    "the layer on line {0} has no base below its top, and is left out.",
                    "{0} 行目の地層は上端より深い下端深度がないため、除きました。", row.line()));
            return Optional.empty();
        }
        return Optional.of(Stratum.named(top, row.number("GEOL_BASE"), row.text("GEOL_DESC")));
    }

    /** A refusal usually has no ISPT_NVAL, and ISPT_NPEN includes a seating drive that may have stopped short. */
    private static Spt test(DataFile file, AgsRow row) {
        double blows = Stream.of("ISPT_MAIN", "ISPT_NVAL")
                .filter(heading -> !row.text(heading).isEmpty())
                .findFirst()
                .map(row::number)
                .orElseGet(() -> row.mainDrive("ISPT_INC"));
        double penetration = row.mainDrive("ISPT_PEN");
        if (!(penetration > 0)) {
            boolean complete = row.text("ISPT_NPEN").isEmpty()
                    ? !row.text("ISPT_NVAL").isEmpty()
                    : row.number("ISPT_NPEN") == BOTH_DRIVES;
            penetration = complete ? Spt.FULL_DRIVE : Double.NaN;
        }
        return Spt.of(
                depth(file, row, "ISPT_TOP"),
                SEATING,
                blows,
                penetration,
                row.number("ISPT_ERAT"),
                row.text("ISPT_REP"));
    }

    private static double depth(DataFile file, AgsRow row, String heading) {
        double depth = row.number(heading);
        if (!(depth >= 0)) {
            throw new InputException(
                    new Location(file.name(), row.line(), ""),
                    Text.of(
                            "{0} is \"{1}\"; it needs a depth in metres, such as 1.50.",
                            "{0} が「{1}」です。1.50 のような m 単位の深度が必要です。", heading, row.text(heading)));
        }
        return depth;
    }
}
