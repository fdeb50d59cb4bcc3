package org.dodai.seismic.internal.record;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.data.DataFile;
import org.dodai.api.data.DataReader;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.seismic.Accelerogram;
import org.dodai.seismic.internal.Line;
import org.dodai.seismic.internal.MotionUnit;

/** The keys that name a record's file, and say what the file does not. */
final class RecordFile {
    static final Input<DataFile> FILE = Input.file("file")
            .label("File of accelerations", "加速度記録のファイル")
            .help(
                    "K-NET, KiK-net, JMA, PEER AT2 or plain columns, found by content.",
                    "K-NET、KiK-net、気象庁、PEER AT2、列形式を内容から判別します。")
            .optional();
    private static final Input<String> COMPONENT = Input.text("component")
            .label("Component: NS, EW or UD, or a column's heading or number", "成分（NS・EW・UD、または列の見出しか番号）")
            .optional();
    private static final Input<MotionUnit> UNIT = Input.choice("unit", MotionUnit.class)
            .label("Unit of acceleration, if the file states none", "加速度の単位（ファイルに記載がない場合）")
            .optional();
    private static final Input<Double> DT = Input.number(
                    "dt", Unit.SECOND, Range.from(RecordReader.LEAST_STEP).to(RecordReader.GREATEST_STEP))
            .label("Time step, if the file has no times", "時間刻み（ファイルに時刻がない場合）")
            .optional();
    private static final Input<Long> SKIP = Input.whole("skip_lines", 0, 100_000)
            .label("Lines to skip at the top of a plain file", "列形式のファイルの先頭で読み飛ばす行数")
            .optional();
    static final List<Input<?>> DETAILS = List.of(COMPONENT, UNIT, DT, SKIP);

    /** Above the greatest ever recorded, which is about 4 g. */
    private static final double IMPLAUSIBLE = 5 * Accelerogram.GRAVITY;

    private RecordFile() {}

    /** Gives nothing where a key was refused. */
    static Optional<Accelerogram> read(Values entry) {
        DataFile file = entry.get(FILE);
        Recording recording = recording(file, entry);
        Optional<MotionUnit> unit = unit(entry, recording);
        OptionalDouble dt = step(entry, recording);
        if (unit.isEmpty() || dt.isEmpty()) {
            return Optional.empty();
        }
        if (!(recording.peak() > 0 && recording.peak() < 1e12)) {
            throw Line.fault(
                    file,
                    Text.of(
                            "the peak is {0}, so this is no record of shaking.",
                            "最大値が {0} であり、地震動の記録ではありません。", recording.peak()));
        }
        Accelerogram motion = recording.accelerogram(file.name(), unit.get(), dt.getAsDouble());
        if (motion.pga() > IMPLAUSIBLE) {
            file.warn(Text.of(
                    "read in {0}, the peak is {1} g, more than any earthquake on record. Check the unit.",
                    "単位を {0} とすると最大値は {1} g となり、観測史上の最大を超えます。単位を確認してください。",
                    unit.get().label(),
                    motion.pga() / Accelerogram.GRAVITY));
        }
        return Optional.of(motion);
    }

    /** A file that no reader claims is tried as plain columns, so that its fault is named by line. */
    private static Recording recording(DataFile file, Values entry) {
        String part = entry.find(COMPONENT).orElse("");
        ColumnsReader columns = new ColumnsReader();
        boolean marked = Stream.of(new KnetReader(), new PeerReader(), new JmaReader())
                .anyMatch(reader -> reader.match(file) != DataReader.Match.NO);
        if (marked && entry.isGiven(SKIP)) {
            entry.reject(
                    SKIP,
                    Text.of(
                            "this file's header is read by its format; leave skip_lines out.",
                            "このファイルのヘッダーは形式に従って読みます。skip_lines を外してください。"));
        }
        return marked || (!entry.isGiven(SKIP) && columns.match(file) != DataReader.Match.NO)
                ? file.read(Recording.class, part)
                : columns.read(file, part, entry.find(SKIP).orElse(0L).intValue());
    }

    private static Optional<MotionUnit> unit(Values entry, Recording recording) {
        Optional<MotionUnit> given = entry.find(UNIT);
        Optional<MotionUnit> stated = recording.unit.or(() -> recording.notes.hinted());
        Text fault;
        if (given.isEmpty()) {
            if (recording.unit.isPresent()) {
                return recording.unit;
            }
            fault = Text.of(
                    "the file does not state its unit. Write {file: NAME, unit: gal}, with g, gal, cm/s2 or m/s2.",
                    "ファイルから単位を確定できません。{file: ファイル名, unit: gal} のように、g、gal、cm/s2、m/s2 のいずれかを指定してください。");
        } else if (given.get().isVelocity()) {
            fault = Text.of(
                    "{0} is a unit of velocity; a record of acceleration is needed, in g, gal, cm/s2 or m/s2.",
                    "{0} は速度の単位です。g、gal、cm/s2、m/s2 のいずれかで表した加速度の記録が必要です。",
                    given.get().word());
        } else if (stated.isPresent() && !stated.get().sameAs(given.get())) {
            fault = Text.of(
                    "found {0}, but the file's heading gives the unit as {1}.",
                    "{0} とありますが、ファイルの見出しの単位は {1} です。",
                    given.get().word(),
                    stated.get().word());
        } else {
            return given;
        }
        entry.reject(UNIT, fault);
        return Optional.empty();
    }

    private static OptionalDouble step(Values entry, Recording recording) {
        Optional<Double> given = entry.find(DT);
        if (recording.dt.isEmpty()) {
            if (given.isEmpty()) {
                entry.reject(
                        DT,
                        Text.of(
                                "the file has no times in seconds; give the time step as dt.",
                                "ファイルに秒単位の時刻がありません。時間刻みを dt で指定してください。"));
            }
            return given.stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(Double::isFinite)
                    .findFirst();
        }
        double stated = recording.dt.getAsDouble();
        if (given.isPresent() && Math.abs(given.get() - stated) > 1e-3 * stated) {
            entry.reject(
                    DT,
                    Text.of(
                            "found {0} s, but the file's own step is {1} s; leave dt out.",
                            "{0} s とありますが、ファイルの時間刻みは {1} s です。dt を外してください。", given.get(), stated));
        }
        return recording.dt;
    }
}
