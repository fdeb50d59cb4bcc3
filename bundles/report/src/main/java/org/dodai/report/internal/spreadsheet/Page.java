package org.dodai.report.internal.spreadsheet;

import java.util.List;

/** A part of a report as rows of cells: a sheet of a workbook, or a stretch of a CSV file. */
record Page(String name, List<Line> lines) {
    /** What a row is for. */
    enum Role {
        HEADING,
        PROSE,
        COLUMNS,
        DATA
    }

    record Line(Role role, List<Entry> entries) {
        static final Line BLANK = new Line(Role.PROSE, List.of());

        boolean isTabular() {
            return role == Role.COLUMNS || role == Role.DATA;
        }
    }
}
