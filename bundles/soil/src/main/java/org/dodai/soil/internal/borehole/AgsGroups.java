package org.dodai.soil.internal.borehole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;

/** Splits an AGS4 file into the rows of the groups that a log needs. The other groups are passed over. */
final class AgsGroups {
    private static final Map<String, List<String>> NEEDED = Map.of(
            "LOCA", List.of("LOCA_ID"),
            "GEOL", List.of("LOCA_ID", "GEOL_TOP", "GEOL_BASE"),
            "ISPT", List.of("LOCA_ID", "ISPT_TOP"));
    private static final Pattern IN_METRES = Pattern.compile("LOCA_GL|LOCA_FDEP|GEOL_TOP|GEOL_BASE|ISPT_TOP");
    private static final Pattern IN_MILLIMETRES = Pattern.compile("ISPT_NPEN|ISPT_PEN[3-6]");

    private final String source;
    private final String text;
    private final Map<String, List<AgsRow>> rows = new HashMap<>();
    private Map<String, Integer> columns = Map.of();
    private String group = "";
    private int position;
    private int line = 1;

    AgsGroups(String source, String text) {
        this.source = source;
        this.text = text;
        while (position < text.length()) {
            int start = line;
            take(fields(), start);
        }
    }

    List<AgsRow> rows(String name) {
        return rows.getOrDefault(name, List.of());
    }

    private void take(List<String> fields, int at) {
        String kind = fields.get(0).strip();
        if (kind.equals("GROUP")) {
            group = fields.size() > 1 ? fields.get(1).strip() : "";
            columns = Map.of();
        } else if (!NEEDED.containsKey(group) || fields.stream().allMatch(String::isBlank)) {
            return;
        } else if (kind.equals("HEADING")) {
            columns = headings(fields, at);
        } else if (!Set.of("UNIT", "TYPE", "DATA").contains(kind)) {
            throw fault(
                    at,
                    Text.of(
                            "a row of {0} must start with HEADING, UNIT, TYPE or DATA.",
                            "{0} の行は HEADING・UNIT・TYPE・DATA のいずれかで始めてください。", group));
        } else if (fields.size() != columns.size()) {
            throw fault(
                    at,
                    Text.of(
                            "this row of {0} has {1} fields, and its HEADING row has {2}.",
                            "{0} のこの行は {1} 項目ですが、HEADING 行は {2} 項目です。", group, fields.size(), columns.size()));
        } else if (kind.equals("UNIT")) {
            columns.forEach(
                    (heading, column) -> checkUnit(heading, fields.get(column).strip(), at));
        } else if (kind.equals("DATA")) {
            rows.computeIfAbsent(group, name -> new ArrayList<>()).add(new AgsRow(columns, fields, at));
        }
    }

    private Map<String, Integer> headings(List<String> fields, int at) {
        Map<String, Integer> found = new LinkedHashMap<>();
        for (String field : fields) {
            // A spreadsheet pads every row with empty cells.
            String heading = field.isBlank() ? " " + found.size() : field.strip();
            if (found.putIfAbsent(heading, found.size()) != null) {
                throw fault(at, Text.of("the heading {0} is repeated.", "見出し {0} が重複しています。", heading));
            }
        }
        for (String needed : NEEDED.getOrDefault(group, List.of())) {
            if (!found.containsKey(needed)) {
                throw fault(
                        at, Text.of("the group {0} has no heading {1}.", "グループ {0} に見出し {1} がありません。", group, needed));
            }
        }
        return found;
    }

    private void checkUnit(String heading, String unit, int at) {
        String standard = IN_METRES.matcher(heading).matches()
                ? "m"
                : IN_MILLIMETRES.matcher(heading).matches() ? "mm" : unit;
        // Levels are often given with their datum, as mOD or mAOD.
        boolean withDatum = heading.equals("LOCA_GL") && unit.matches("m ?[A-Z]+");
        if (!unit.isEmpty() && !unit.equalsIgnoreCase(standard) && !withDatum) {
            throw fault(
                    at,
                    Text.of(
                            "{0} is in {1}; it must be in {2}.",
                            "{0} の単位が {1} です。{2} にしてください。", heading, unit, standard));
        }
    }

    /** Reads one row. A quote ends a field only before a comma or the end of the line, so 4" pipe survives undoubled. */
    private List<String> fields() {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        int start = line;
        boolean quoted = false;
        while (position < text.length()) {
            char c = text.charAt(position++);
            if (c == '\r' && peek() == '\n') {
                continue;
            }
            boolean endOfLine = c == '\n' || c == '\r';
            line += endOfLine ? 1 : 0;
            if (quoted && c == '"' && peek() == '"') {
                field.append(text.charAt(position++));
            } else if (c == '"' && (quoted ? endsField() : field.toString().isBlank())) {
                quoted = !quoted;
            } else if (quoted || (c != ',' && !endOfLine)) {
                field.append(endOfLine ? ' ' : c);
            } else if (endOfLine) {
                break;
            } else {
                fields.add(field.toString());
                field.setLength(0);
            }
        }
        if (quoted) {
            throw fault(
                    start,
                    Text.of(
                            "a quote is never closed; the file may be cut short.",
                            "引用符が閉じていません。ファイルが途中で切れている可能性があります。"));
        }
        fields.add(field.toString());
        return fields;
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : '\n';
    }

    private boolean endsField() {
        int next = position;
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        return next == text.length() || ",\r\n".indexOf(text.charAt(next)) >= 0;
    }

    private InputException fault(int at, Text message) {
        return new InputException(new Location(source, at, ""), message);
    }
}
