package org.dodai.report.internal.spreadsheet;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dodai.api.Language;
import org.dodai.api.result.Cell;
import org.dodai.report.internal.Wording;

/** What one cell of a spreadsheet holds. */
sealed interface Entry {
    /** Returns the cell as a reader sees it, to size its column by. */
    String shown();

    static Entry of(Cell cell, Language language) {
        return cell instanceof Cell.Figure figure
                ? Figure.of(figure)
                : new Words(Wording.of(cell).in(language));
    }

    /** Text, without the characters that a spreadsheet cannot hold or would act on. */
    record Words(String shown) implements Entry {
        private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");

        public Words {
            shown = CONTROL.matcher(shown).replaceAll(" ");
        }
    }

    /**
     * A number at full precision.
     *
     * @param format Excel's code for showing it as the sheet does
     * @param before a mark that qualifies the number, such as the ≈ of a rough estimate; else empty
     */
    record Figure(double value, String shown, String format, String before, String after) implements Entry {
        private static final Pattern PARTS =
                Pattern.compile("([^-+0-9\"]*)([-+]?[0-9]+(?:\\.([0-9]+))?(e[-+]?[0-9]+)?)(%?)([^0-9\"]*)");
        private static final String GENERAL = "General";

        static Entry of(Cell.Figure figure) {
            double value = figure.value();
            Matcher parts = PARTS.matcher(figure.shown());
            if (!Double.isFinite(value) || !parts.matches()) {
                return new Words(figure.shown().replace("-∞", "−∞"));
            }
            boolean percent = !parts.group(5).isEmpty();
            BigDecimal shown = new BigDecimal(parts.group(2)).movePointLeft(percent ? 2 : 0);
            boolean rounded = BigDecimal.valueOf(value)
                                    .setScale(shown.scale(), RoundingMode.HALF_UP)
                                    .compareTo(shown)
                            == 0
                    && !parts.group(1).matches(".*[<>≤≥].*");
            if (!rounded) {
                // It is a bound, or was rounded to the safe side, which no format of Excel's does.
                return value == 0 ? new Words(figure.shown()) : new Figure(value, "0.000000000", GENERAL, "", "");
            }
            String format = (parts.group(3) == null
                            ? "0"
                            : "0." + "0".repeat(parts.group(3).length()))
                    + (parts.group(4) == null ? "" : "E+00")
                    + parts.group(5);
            return new Figure(value, figure.shown(), format, parts.group(1), parts.group(6));
        }

        /** The JDK's own digits differ between Java 17 and later versions. Adding zero turns -0.0 into 0.0. */
        String digits() {
            return NumberOutput.toString(value + 0.0, true).replaceFirst("\\.0$", "");
        }

        boolean isQualified() {
            return !(before + after).isEmpty();
        }
    }
}
