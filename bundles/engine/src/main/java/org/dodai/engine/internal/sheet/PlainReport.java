package org.dodai.engine.internal.sheet;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.result.Block;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Report;

/** A report as plain data. */
public record PlainReport(
        Text title, Fields data, Optional<Boolean> verdict, List<Text> warnings, List<Block> summary, List<Block> body)
        implements Report {

    /** A page of reference, all of which is its summary. */
    public static Report page(Text title, Fields data, List<Block> blocks) {
        return new PlainReport(title, data, Optional.empty(), List.of(), List.copyOf(blocks), List.of());
    }
}
