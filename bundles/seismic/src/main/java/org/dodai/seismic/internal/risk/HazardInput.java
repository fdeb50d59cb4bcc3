package org.dodai.seismic.internal.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.data.DataFile;
import org.dodai.api.data.DataReader;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.result.Point;
import org.dodai.seismic.internal.MotionUnit;

/** The keys of a hazard curve. What its numbers mean is never guessed, and is checked against the file's heading. */
final class HazardInput {
    private static final Input<DataFile> FILE = Input.file("file")
            .label("File of the curve", "ハザード曲線のファイル")
            .help("Two columns, or the layout of the USGS or of OpenQuake.", "2 列の表、または USGS・OpenQuake の形式。")
            .optional();
    private static final Input<String> SITE = Input.text("site")
            .label("Site in the file, by name or else by number", "ファイル内の地点（名前、なければ番号）")
            .optional();
    private static final Input<List<Double>> LEVELS = Input.list(
                    "intensities", Input.number("intensity", Unit.ONE, Range.from(0)))
            .label("Intensities, in place of a file", "地震動強さ（ファイルの代わり）")
            .optional();
    private static final Input<List<Double>> EXCEEDANCE = Input.list(
                    "exceedance", Input.number("exceedance", Unit.ONE, Range.from(0)))
            .label("Probability or annual rate of exceeding each", "それぞれの超過確率または年超過頻度")
            .optional();
    private static final Input<Double> WINDOW = Input.number(
                    "window_years", Unit.ONE, Range.above(0).to(100_000))
            .label("Years that the probabilities are for", "超過確率の対象期間（年）")
            .optional();
    private static final Input<Boolean> RATES = Input.flag("annual_rates")
            .label("The curve lists annual rates, not probabilities", "確率ではなく年超過頻度である")
            .byDefault("false");

    static final Input<Values> HAZARD = Input.groupOrFirst(
                    "hazard", FILE, SITE, LEVELS, EXCEEDANCE, Intensity.MEASURE, Intensity.UNIT, WINDOW, RATES)
            .label("Hazard curve", "地震ハザード曲線")
            .example(
                    "{intensities: [100, 300, 1000], exceedance: [0.9, 0.2, 0.001], measure: pga, unit: gal, window_years: 50}");

    private HazardInput() {}

    static HazardCurve read(Values hazard) {
        HazardTable table = table(hazard);
        Optional<Measure> measure =
                stated(hazard, Intensity.MEASURE, table.measure(), table.isDeclared(), Measure::equals);
        Optional<MotionUnit> unit = stated(hazard, Intensity.UNIT, table.unit(), false, MotionUnit::sameAs);
        Optional<Double> window = stated(hazard, WINDOW, table.windowYears(), table.isDeclared(), Double::equals);
        if (measure.isEmpty() || unit.isEmpty()) {
            throw new InputException(Text.of(
                    "say what the hazard curve's intensities are: give its measure (pga, pgv or sa) and its unit.",
                    "ハザード曲線の地震動強さについて、指標 measure（pga、pgv、sa）と単位 unit を指定してください。"));
        }
        if (hazard.get(RATES) == window.isPresent()) {
            throw new InputException(Text.of(
                    "give the hazard curve either window_years, if it lists probabilities, or annual_rates: true.",
                    "ハザード曲線には、超過確率であれば window_years、年超過頻度であれば annual_rates: true のどちらか一方を指定してください。"));
        }
        if (window.isEmpty()
                && table.mentions("probab|確率")
                && table.windowYears().orElse(1.0) != 1) {
            hazard.reject(
                    RATES,
                    Text.of(
                            "the file's heading speaks of probabilities in a window; give window_years.",
                            "ファイルの見出しは一定期間の超過確率を示しています。window_years を指定してください。"));
        }
        if (window.orElse(1.0) != 1
                && table.mentions("annual|年超過頻度")
                && table.windowYears().isEmpty()) {
            hazard.reject(
                    WINDOW,
                    Text.of(
                            "the file's heading speaks of annual figures; give window_years: 1 or annual_rates: true.",
                            "ファイルの見出しは年当たりの値を示しています。window_years: 1 か annual_rates: true を指定してください。"));
        }
        return new HazardCurve(
                Intensity.of(hazard, measure.get(), unit.get()), table.isOnBedrock(), points(table, window));
    }

    private static HazardTable table(Values hazard) {
        if (hazard.isGiven(FILE) && !hazard.isGiven(LEVELS) && !hazard.isGiven(EXCEEDANCE)) {
            DataFile file = hazard.get(FILE);
            String site = hazard.find(SITE).orElse("");
            HazardReader reader = new HazardReader();
            // A bare pair of columns bears no mark by which a reader could claim it.
            return reader.match(file) == DataReader.Match.NO
                    ? reader.read(file, site)
                    : file.read(HazardTable.class, site);
        }
        List<Double> levels = hazard.find(LEVELS).orElse(List.of());
        List<Double> exceedance = hazard.find(EXCEEDANCE).orElse(List.of());
        if (hazard.isGiven(FILE) || hazard.isGiven(SITE) || levels.isEmpty() || levels.size() != exceedance.size()) {
            throw new InputException(Text.of(
                    "give the hazard curve either a file (and its site), or intensities and exceedance as lists of one length.",
                    "ハザード曲線には、file（と site）か、同じ長さのリスト intensities と exceedance のどちらかを指定してください。"));
        }
        return new HazardTable(
                "",
                IntStream.range(0, levels.size())
                        .mapToObj(i -> new HazardTable.Row(levels.get(i), exceedance.get(i), Location.UNKNOWN))
                        .toList(),
                "");
    }

    private static <T> Optional<T> stated(
            Values hazard, Input<T> input, Optional<T> inFile, boolean reliable, BiPredicate<T, T> agree) {
        Optional<T> given = hazard.find(input);
        if (given.isPresent() && inFile.isPresent() && !agree.test(given.get(), inFile.get())) {
            hazard.reject(
                    input,
                    Text.of(
                            "found {0}, but the file's heading says {1}. One cannot be read as the other.",
                            "{0} とありますが、ファイルの見出しは {1} です。読み替えることはできません。", shown(given.get()), shown(inFile.get())));
        }
        return given.or(() -> inFile.filter(each -> reliable));
    }

    private static Object shown(Object value) {
        return value instanceof Choice choice ? choice.label() : value;
    }

    /** Points that are certain or impossible, or at no intensity, have no place on logarithmic axes. */
    private static List<Point> points(HazardTable table, Optional<Double> window) {
        List<Point> points = new ArrayList<>();
        for (HazardTable.Row row : table.rows()) {
            if (window.isPresent() && row.exceedance() > 1) {
                throw new InputException(
                        row.location(),
                        Text.of(
                                "{0} is no probability. Write 0.1 for 10%, or give annual_rates: true for rates.",
                                "{0} は確率ではありません。10% は 0.1 と書き、年超過頻度であれば annual_rates: true を指定してください。",
                                row.exceedance()));
            }
            double rate =
                    window.map(years -> -Math.log1p(-row.exceedance()) / years).orElse(row.exceedance());
            if (row.level() > 0 && rate > 0 && Double.isFinite(rate)) {
                points.add(new Point(row.level(), rate));
            }
        }
        if (points.size() < 2) {
            throw new InputException(Text.of(
                    "the hazard curve has {0} usable point(s). It needs two or more that are neither certain nor impossible.",
                    "ハザード曲線の有効な点が {0} 個です。超過確率が 0 でも 1 でもない点が 2 個以上必要です。", points.size()));
        }
        return points;
    }
}
