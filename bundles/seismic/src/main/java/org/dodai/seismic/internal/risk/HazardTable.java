package org.dodai.seismic.internal.risk;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.seismic.internal.MotionUnit;

/**
 * A hazard curve as a file or a case lists it.
 *
 * @param site empty if the file has only one
 * @param heading the words above the numbers, which may say what they are
 */
public record HazardTable(String site, List<Row> rows, String heading) {
    private static final Pattern WINDOW = Pattern.compile(
            "(?i)investigation_time\\s*=\\s*'?(\\d+\\.?\\d*)|(?<![\\d.])(\\d{1,3})[ _-]?(?:yrs?|years?|年)(?![a-z])");

    /** A level, and the rate or probability of exceeding it. */
    record Row(double level, double exceedance, Location location) {}

    /** Refuses levels that do not rise, and an exceedance that does. */
    public HazardTable {
        rows = List.copyOf(rows);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Row before = rows.get(Math.max(0, i - 1));
            if (row.level < 0 || row.exceedance < 0) {
                throw new InputException(
                        row.location,
                        Text.of(
                                "found {0}; a hazard curve has no negative numbers.",
                                "{0} があります。ハザード曲線に負の値は使えません。", Math.min(row.level, row.exceedance)));
            }
            if (i > 0 && row.level <= before.level) {
                throw new InputException(
                        row.location,
                        Text.of(
                                "the level {0} follows {1}; levels must increase.",
                                "地震動強さ {1} の次に {0} があります。昇順に並べてください。", row.level, before.level));
            }
            if (row.exceedance > before.exceedance) {
                throw new InputException(
                        row.location,
                        Text.of(
                                "the hazard curve rises from {0} to {1} at the level {2}. Stronger shaking cannot be exceeded more often: give rates or probabilities of exceedance, not return periods.",
                                "ハザード曲線が地震動強さ {2} で {0} から {1} に増加しています。強い揺れほど超過しにくいはずです。再現期間ではなく、超過頻度か超過確率を指定してください。",
                                before.exceedance,
                                row.exceedance,
                                row.level));
            }
        }
    }

    Optional<Measure> measure() {
        return Measure.namedIn(heading);
    }

    Optional<MotionUnit> unit() {
        return MotionUnit.namedIn(heading);
    }

    Optional<Double> windowYears() {
        Matcher found = WINDOW.matcher(heading);
        return found.find()
                ? Optional.of(Double.valueOf(found.group(found.group(1) != null ? 1 : 2)))
                : Optional.empty();
    }

    /** OpenQuake states its measure and window in fields of their own. Other headings are only checked against the case. */
    boolean isDeclared() {
        return heading.contains("investigation_time");
    }

    boolean mentions(String words) {
        return Pattern.compile(words, Pattern.CASE_INSENSITIVE).matcher(heading).find();
    }

    boolean isOnBedrock() {
        return mentions("bedrock|基盤");
    }
}
