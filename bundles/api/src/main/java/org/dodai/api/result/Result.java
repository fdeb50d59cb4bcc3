package org.dodai.api.result;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dodai.api.Text;
import org.jspecify.annotations.Nullable;

/** What one analysis found: data for programs, and blocks for people. */
public final class Result {
    private final Fields data;
    private final List<Block> blocks;
    private final List<Block> summary;
    private final List<Headline> headlines;
    private final List<Text> warnings;
    private final @Nullable Boolean verdict;

    /**
     * A key figure. The report sets those of all analyses side by side, in one table with a row for each check, and a
     * sweep follows them over its grid.
     *
     * @param row the name of the check, or of whatever else the figure is about
     */
    public record Headline(String row, Text column, Cell cell) {}

    private Result(Builder builder, Fields data) {
        this.data = data;
        blocks = List.copyOf(builder.blocks);
        summary = List.copyOf(builder.summary);
        headlines = List.copyOf(builder.headlines);
        warnings = List.copyOf(builder.warnings);
        verdict = builder.verdict;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Fields data() {
        return data;
    }

    /** Returns the full account, for the sheet. */
    public List<Block> blocks() {
        return blocks;
    }

    /** Returns what follows the table of headlines in the summary. */
    public List<Block> summary() {
        return summary;
    }

    public List<Headline> headlines() {
        return headlines;
    }

    public List<Text> warnings() {
        return warnings;
    }

    /** Returns whether the design passes, if the analysis judges that. */
    public Optional<Boolean> verdict() {
        return Optional.ofNullable(verdict);
    }

    /** Collects the parts of a result. */
    public static final class Builder {
        private final List<Block> blocks = new ArrayList<>();
        private final List<Block> summary = new ArrayList<>();
        private final List<Headline> headlines = new ArrayList<>();
        private final Set<Text> warnings = new LinkedHashSet<>();
        private @Nullable Boolean verdict;

        private Builder() {}

        public Builder add(Block block) {
            blocks.add(block);
            return this;
        }

        public Builder summarise(Block block) {
            summary.add(block);
            return this;
        }

        public Builder headline(String row, Text column, Cell cell) {
            headlines.add(new Headline(row, column, cell));
            return this;
        }

        public Builder warn(Text warning) {
            warnings.add(warning);
            return this;
        }

        public Builder verdict(boolean passes) {
            verdict = passes;
            return this;
        }

        public Result build(Fields data) {
            return new Result(this, data);
        }
    }
}
