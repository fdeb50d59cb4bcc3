package org.dodai.soil.internal.borehole;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dodai.data.DataTable;

/** The columns of a log in a table, with the headings that each goes by. */
enum LogColumn {
    HOLE("hole", "borehole", "孔名", "ボーリング名"),
    TOP("top", "上端深度"),
    BOTTOM("bottom", "下端深度"),
    SOIL("soil", "土質", "土質名", "土質区分"),
    DEPTH("depth", "深度"),
    START("start_depth", "開始深度"),
    N("n", "n_value", "N値"),
    BLOWS("blows", "打撃回数"),
    PENETRATION("penetration", "penetration_mm", "penetration_cm", "貫入量");

    private final String headings;

    LogColumn(String... headings) {
        this.headings = String.join("|", headings);
    }

    static List<String> allHeadings() {
        return Stream.of(values())
                .flatMap(column -> Stream.of(column.headings.split("\\|")))
                .toList();
    }

    boolean appearsIn(String text) {
        return Pattern.compile("(?i)(?<![\\p{L}_])(" + headings + ")(?![\\p{L}_])")
                .matcher(text)
                .find();
    }

    Optional<DataTable.Column> in(DataTable table) {
        return Stream.of(headings.split("\\|"))
                .flatMap(heading -> table.find(heading).stream())
                .findFirst();
    }
}
