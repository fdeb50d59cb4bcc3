package org.dodai.api.result;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.graph.Quantity;
import org.osgi.annotation.versioning.ProviderType;

/** A part of a report for people to read. Later versions may add kinds of block and of shape, which a renderer may skip. */
@ProviderType
public sealed interface Block permits Block.Section, Block.Paragraph, Block.Working, Table, Plot, Bars, Drawing {
    record Section(Text heading, List<Block> blocks) implements Block {
        public Section {
            blocks = List.copyOf(blocks);
        }
    }

    record Paragraph(Text text) implements Block {}

    /** One line of a calculation: symbol, formula, the formula with its numbers, value, unit and clause. */
    record Working(Quantity quantity) implements Block {}
}
