package org.dodai.pile.internal.derive;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.dodai.api.Numbers;
import org.dodai.api.Text;

/** Writes a derived formula as the file that the structure type {@code pile} reads. */
record FormulaFile(Text title, double above, double below) {
    /** The key of the text in a result. */
    static final String KEY = "formula_file";

    private static final int DIGITS = 7;

    /** What {@code pile} caps each N at, unless a formula says otherwise. */
    private static final double USUAL_CAP = 50;

    String write(Derivation derivation, List<Trial> formula, Optional<PileCheck> check) {
        double factor = derivation.loading().safetyFactor();
        List<String> lines = new ArrayList<>(List.of(
                "# Unit resistances in kPa, level beyond the strongest ground tested. Use it as  formula: {file: THIS-FILE}",
                "title:" + words(title),
                "source:" + words(source(derivation, formula)),
                "evidence: own",
                "safety_factor: " + number(factor)));
        if (factor >= 2) {
            lines.add("short_term_safety_factor: " + number(factor / 2)
                    + " # twice the long-term load by custom; beta does not cover it");
        }
        check.ifPresent(piles -> {
            lines.add("scatter: {bias: %s, cov: %s, tests: %s}"
                    .formatted(
                            number(piles.ratios().mean()),
                            number(piles.ratios().cov()),
                            piles.pairs().size()));
            lines.add("valid_diameter: "
                    + range(piles.pairs().stream()
                            .mapToDouble(pair -> pair.pile().diameter())
                            .summaryStatistics()));
            DoubleSummaryStatistics lengths = piles.pairs().stream()
                    .mapToDouble(pair -> pair.pile().length())
                    .summaryStatistics();
            if (lengths.getMax() > 0) {
                lines.add("valid_length: " + range(lengths));
            }
        });
        for (Place.Part part : Place.Part.values()) {
            List<Trial> own = formula.stream()
                    .filter(trial -> trial.component().place().orElseThrow().part() == part)
                    .toList();
            if (!own.isEmpty()) {
                lines.add(part.word() + ":");
                if (part == Place.Part.TIP) {
                    lines.add("  window: {above: %s, below: %s}".formatted(number(above), number(below)));
                }
                lines.add("  soils:");
                own.forEach(trial -> lines.addAll(rule(trial)));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private static Text source(Derivation derivation, List<Trial> formula) {
        return Text.of(
                "{0} measurements in {1}, by the method of Ogura, Hino and Karkee. k = {2}, and β = {3} at a safety factor of {4} and a load COV of {5}",
                "{1} の実測値 {0} 個から小椋・日野・Karkee の方法で作成。k = {2}、安全率 {4}・荷重の変動係数 {5} で β = {3}",
                formula.stream()
                        .mapToInt(trial -> trial.component().points().size())
                        .sum(),
                // The folders may tell more than their owner means to hand on with the formula.
                Text.list(formula.stream()
                        .map(trial -> trial.component().file().replaceAll(".*[/\\\\]", ""))
                        .distinct()
                        .toList()),
                formula.get(0).k(),
                Numbers.fixed(derivation.beta(formula), 2),
                derivation.loading().safetyFactor(),
                derivation.loading().cov());
    }

    private static List<String> rule(Trial trial) {
        UnitResistance component = trial.component();
        DoubleSummaryStatistics tested = component.range();
        List<String> lines = new ArrayList<>(List.of(
                "    " + component.place().orElseThrow().soil().word() + ":",
                "      value: " + quoted(expression(trial))));
        if (component.ground() == UnitResistance.Measure.N) {
            lines.add("      valid_n: "
                    + (component.zeroBelow() > 0 ? "{max: " + number(tested.getMax()) + "}" : range(tested)));
            if (tested.getMax() > USUAL_CAP) {
                lines.add("      n_max: " + number(tested.getMax()));
            }
        }
        return lines;
    }

    private static String expression(Trial trial) {
        UnitResistance component = trial.component();
        String x = component.ground().word();
        int last = trial.lines().size() - 1;
        String value = trial.lines()
                .get(last)
                .write(" * min(" + x + ", " + number(component.range().getMax()) + ")", DIGITS);
        for (int i = last - 1; i >= 0; i--) {
            value = "if(%s <= %s, %s, %s)"
                    .formatted(
                            x,
                            number(component.pieces().get(i).end()),
                            trial.lines().get(i).write(" * " + x, DIGITS),
                            value);
        }
        return component.zeroBelow() > 0
                ? "if(%s < %s, 0, %s)".formatted(x, number(component.zeroBelow()), value)
                : value;
    }

    private static String range(DoubleSummaryStatistics values) {
        return "{min: %s, max: %s}".formatted(number(values.getMin()), number(values.getMax()));
    }

    private static String words(Text text) {
        return "\n  en: " + quoted(text.english()) + "\n  ja: " + quoted(text.japanese());
    }

    private static String quoted(String text) {
        return "'" + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").replace("'", "''") + "'";
    }

    private static String number(double value) {
        return Numbers.brief(value, DIGITS);
    }
}
