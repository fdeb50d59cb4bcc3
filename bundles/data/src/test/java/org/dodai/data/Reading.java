package org.dodai.data;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Report;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.data.internal.CsvReader;
import org.dodai.data.internal.XlsxReader;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;

/** A table as an analysis receives it from a case, with the run's warnings. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Reading(DataTable table, double[] x, String warnings, String notes) {
    static final List<Object> READERS = List.of(new CsvReader(), new XlsxReader());

    static Reading of(String text, String options) {
        return of(text.getBytes(StandardCharsets.UTF_8), options);
    }

    /** Reads the column x, in which blanks are allowed. */
    static Reading of(byte[] file, String options) {
        Catcher catcher = new Catcher();
        Report report = Engine.of(List.of(READERS.get(0), READERS.get(1), catcher))
                .run(Case.of("case", "dodai: 1\nanalyses: {catch: {data: t, " + options + "}}")
                        .withFile("t", file));
        return new Reading(
                catcher.table,
                catcher.x,
                report.warnings().stream().map(Text::english).collect(Collectors.joining("\n")),
                report.data().at("notes").orElseThrow().toString());
    }

    private static final class Catcher implements Analysis {
        private DataTable table;
        private double[] x;

        @Override
        public String id() {
            return "catch";
        }

        @Override
        public Text title() {
            return Text.plain(id());
        }

        @Override
        public List<Input<?>> inputs() {
            return TableInputs.with();
        }

        @Override
        public boolean needsStructure() {
            return false;
        }

        @Override
        public Task prepare(Study study, Values options) {
            table = TableInputs.read(options, "x");
            x = table.column("x").numbersOrBlanks();
            return execution -> Result.builder().build(Fields.EMPTY);
        }
    }
}
