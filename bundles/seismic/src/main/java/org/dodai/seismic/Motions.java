package org.dodai.seismic;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;
import org.dodai.seismic.internal.record.RecordEntry;

/** The keys by which a case names ground motions, read from files or generated, wherever it needs them. */
public final class Motions {
    private static final int MOST = 200;

    private static final Input<Values> RECORD = RecordEntry.input("record")
            .label("Ground motion", "地震動")
            .help("A file's name, or keys that describe a file or synthetic motions.", "ファイル名、またはファイルや模擬地震動を指定するキー。")
            .optional();
    private static final Input<List<Values>> RECORDS = Input.list(
                    "records", RecordEntry.input("record").label("Ground motion", "地震動"))
            .label("Several ground motions, each as for record", "複数の地震動（それぞれ record と同じ書き方）")
            .optional();

    private Motions() {}

    /** Declares {@code record} and {@code records}. */
    public static List<Input<?>> inputs() {
        return List.of(RECORD, RECORDS);
    }

    public static boolean areGiven(Values values) {
        return values.isGiven(RECORD) || values.isGiven(RECORDS);
    }

    /** Reads, generates and scales the motions. It is cheap to call again. A refused entry is left out. */
    public static List<Accelerogram> read(Values values) {
        if (values.isGiven(RECORD) == values.isGiven(RECORDS)) {
            values.reject(
                    RECORD,
                    Text.of(
                            "give either record or records, such as record: FILE, or record: {synthetic: {motion: level2-type2, ground: I}}.",
                            "record か records のどちらか一方を指定してください（例: record: ファイル名、record: {synthetic: {motion: level2-type2, ground: I}}）。"));
            return List.of();
        }
        List<Accelerogram> motions = new ArrayList<>();
        for (Values entry : values.find(RECORDS).orElseGet(() -> List.of(values.get(RECORD)))) {
            motions.addAll(RecordEntry.read(entry));
            if (motions.size() > MOST) {
                values.reject(
                        RECORDS,
                        Text.of("there are more motions than the limit of {0}.", "地震動の数が上限の {0} 波を超えています。", MOST));
                return List.of();
            }
        }
        return List.copyOf(motions);
    }

    /** Returns a table that says what each motion is. */
    public static Table table(List<Accelerogram> motions) {
        return new Table(
                Text.of("Ground motions", "入力地震動"),
                List.of(
                        Text.of("Motion", "地震動"),
                        Text.of("Samples", "データ数"),
                        Text.plain("Δt (s)"),
                        Text.plain("PGA (gal)"),
                        Text.of("Origin", "出所と処理")),
                motions.stream()
                        .map(motion -> List.of(
                                Cell.of(motion.source().name()),
                                Cell.exact(motion.size()),
                                Cell.exact(motion.dt()),
                                Cell.significant(100 * motion.pga(), 4),
                                Cell.of(motion.source().account())))
                        .toList());
    }

    /** Returns what the reader must be told when these motions drive a structure. */
    public static List<Text> cautions(List<Accelerogram> motions) {
        List<Text> cautions = new ArrayList<>();
        for (Accelerogram motion : motions) {
            motion.source()
                    .cautions()
                    .forEach(each -> cautions.add(
                            Text.of("{0}: {1}", "{0}: {1}", motion.source().name(), each)));
        }
        if (motions.size() < 3
                && motions.stream().anyMatch(motion -> motion.source().synthetic())) {
            cautions.add(Text.of(
                    "A spectrum does not fix the displacement: synthetic motions of one spectrum can differ twofold. Use three or more.",
                    "応答スペクトルが同じでも、模擬地震動によって変位は 2 倍程度変わることがあります。3 波以上を用いてください。"));
        }
        return cautions;
    }
}
