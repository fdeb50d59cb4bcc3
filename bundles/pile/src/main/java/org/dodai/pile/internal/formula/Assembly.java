package org.dodai.pile.internal.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.dodai.api.InputException;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** Lays a formula's sheets over one another. The first that gives a key decides it. */
final class Assembly {
    /** Where a method names no cap, a refusal counts as the 50 blows at which the test is stopped. */
    private static final double USUAL_N_MAX = 50;

    /** Where in a sheet a key stands. */
    private enum Part {
        TOP,
        TIP,
        SHAFT,
        FRICTION_PILE,
        UPLIFT;

        Values of(Sheet sheet) {
            Values top = sheet.values();
            return switch (this) {
                case TOP -> top;
                case TIP -> top.get(FormulaKeys.TIP);
                case SHAFT -> top.get(FormulaKeys.SHAFT);
                case FRICTION_PILE -> top.get(FormulaKeys.FRICTION_PILE);
                case UPLIFT -> top.get(FormulaKeys.UPLIFT);
            };
        }

        String path() {
            return this == TOP ? "" : name().toLowerCase(Locale.ROOT) + ".";
        }
    }

    private final List<Sheet> sheets;
    private final List<Sheet> fromBase;
    private final Names names = new Names();

    Assembly(List<Sheet> sheets) {
        this.sheets = sheets;
        fromBase = new ArrayList<>(sheets);
        Collections.reverse(fromBase);
    }

    PileFormula formula() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        merged(FormulaKeys.PARAMETERS, (sheet, entry) -> {
            names.addParameter(sheet, entry.getKey(), entry.getValue());
            parameters.put(entry.getKey(), entry.getValue());
        });
        Map<String, Expression> terms = new LinkedHashMap<>();
        merged(FormulaKeys.TERMS, (sheet, entry) -> {
            terms.put(entry.getKey(), names.parse(sheet, "terms." + entry.getKey(), entry.getValue()));
            names.addTerm(sheet, entry.getKey());
        });
        PileFormula.Tip tip = tip();
        PileFormula.Shaft shaft = new PileFormula.Shaft(
                rules(Part.SHAFT, FormulaKeys.SHAFT_SOILS),
                limits(Part.SHAFT, Optional.empty()),
                first(Part.SHAFT, FormulaKeys.ONE_MEAN).orElse(false),
                first(Part.SHAFT, FormulaKeys.OMIT_BOTTOM).orElse(0.0));
        if (tip.rules().bySoil().isEmpty() && shaft.rules().bySoil().isEmpty()) {
            throw new InputException(Text.of(
                    "the formula is empty. Give a name, a file, or tip.soils and shaft.soils.",
                    "算定式が空です。名前、ファイル、または tip.soils と shaft.soils を指定してください。"));
        }
        PileFormula.Factors bearing = factors(Part.TOP);
        PileFormula.Factors friction = factors(Part.FRICTION_PILE);
        PileFormula.Uplift uplift = new PileFormula.Uplift(
                first(Part.UPLIFT, FormulaKeys.RATIO).orElse(1.0),
                factors(Part.UPLIFT),
                first(Part.UPLIFT, FormulaKeys.EVIDENCE).orElseGet(() -> evidence(sheets.get(sheets.size() - 1))));
        refuseIdleParameters(parameters.keySet());
        return new PileFormula(
                about(parameters),
                terms,
                tip,
                shaft,
                bearing,
                new PileFormula.Factors(
                        friction.longTerm().or(bearing::longTerm),
                        friction.shortTerm().or(bearing::shortTerm)),
                uplift,
                first(Part.TOP, FormulaKeys.NET_WEIGHT).orElse(false),
                first(Part.TOP, FormulaKeys.YIELD_RATIO));
    }

    /** A misspelt coefficient would leave the base's value in force unseen. */
    private void refuseIdleParameters(Set<String> parameters) {
        for (Sheet sheet : sheets) {
            for (String name :
                    sheet.values().find(FormulaKeys.PARAMETERS).orElse(Map.of()).keySet()) {
                if (sheet.byUser() && !names.isUsed(name)) {
                    throw sheet.fault(
                            "parameters." + name,
                            Text.of("the formula does not use this coefficient.", "この係数は算定式で使われていません。")
                                    .then(Spelling.advice(
                                            name,
                                            parameters.stream()
                                                    .filter(names::isUsed)
                                                    .toList())));
                }
            }
        }
    }

    private PileFormula.About about(Map<String, Double> parameters) {
        Text title = Text.of("Formula given in the case", "ケースで指定した算定式");
        boolean named = false;
        for (Sheet sheet : fromBase) {
            Optional<Text> own = sheet.values().find(FormulaKeys.TITLE).map(Assembly::words);
            if (own.isPresent() || (!sheet.name().isEmpty() && !(named && sheet.byUser()))) {
                title = own.orElse(Text.plain(sheet.name()));
            } else if (named && sheet.changesAnything()) {
                title = Text.of("{0}, with the user's values", "{0}（利用者の指定値を含む）", title);
            }
            named = true;
        }
        return new PileFormula.About(
                title,
                first(Part.TOP, FormulaKeys.SOURCE).map(Assembly::words).orElse(title),
                first(Part.TOP, FormulaKeys.NOTE).map(Assembly::words).orElse(Text.EMPTY),
                parameters,
                range(first(Part.TOP, FormulaKeys.VALID_LENGTH)),
                range(first(Part.TOP, FormulaKeys.VALID_DIAMETER)),
                first(Part.TOP, FormulaKeys.SCATTER).map(Assembly::scatter));
    }

    private PileFormula.Tip tip() {
        Rules rules = rules(Part.TIP, FormulaKeys.TIP_SOILS);
        Optional<PileFormula.Window> window = first(Part.TIP, FormulaKeys.WINDOW)
                .map(keys -> new PileFormula.Window(
                        keys.get(FormulaKeys.ABOVE), keys.get(FormulaKeys.BELOW), keys.get(FormulaKeys.MEASURE)));
        if (!rules.bySoil().isEmpty()
                && window.filter(reach -> reach.above() + reach.below() > 0).isEmpty()) {
            throw new InputException(Text.of(
                    "the formula needs the window of the tip's mean N, such as tip: {window: {above: 4, below: 1}}.",
                    "先端平均 N 値の算定範囲が必要です。tip: {window: {above: 4, below: 1}} のように指定してください。"));
        }
        if (window.filter(reach -> reach.measure() == PileFormula.Measure.TESTS
                        && (reach.above() % 1 != 0 || reach.below() % 1 != 0))
                .isPresent()) {
            throw new InputException(Text.of("a window in tests needs whole numbers.", "算定範囲を試験の個数で表すときは整数にしてください。"));
        }
        Optional<Double> meanMax = first(Part.TIP, FormulaKeys.MEAN_N_MAX);
        return new PileFormula.Tip(
                rules,
                window,
                limits(Part.TIP, meanMax),
                meanMax,
                first(Part.TIP, FormulaKeys.DIAMETER_RATIO).orElse(1.0));
    }

    private PileFormula.Limits limits(Part part, Optional<Double> meanMax) {
        return new PileFormula.Limits(
                first(part, FormulaKeys.N_MAX).or(() -> meanMax).orElse(USUAL_N_MAX),
                first(part, FormulaKeys.N_MIN),
                first(part, FormulaKeys.N_ZERO_BELOW));
    }

    private PileFormula.Factors factors(Part part) {
        Function<Input<String>, Optional<Double>> factor = key -> sheets.stream()
                .flatMap(sheet -> part
                        .of(sheet)
                        .find(key)
                        .map(text -> names.constant(sheet, part.path() + key, text, Range.from(1)))
                        .stream())
                .findFirst();
        return new PileFormula.Factors(factor.apply(FormulaKeys.LONG_TERM), factor.apply(FormulaKeys.SHORT_TERM));
    }

    private Rules rules(Part part, Input<Map<String, Values>> soils) {
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (Sheet sheet : fromBase) {
            Map<String, Values> given = part.of(sheet).find(soils).orElse(Map.of());
            if (given.containsKey(Rules.ANY)) {
                rules.clear();
            }
            given.forEach((soil, keys) -> {
                String key = part.path() + "soils." + soil;
                if (!Rules.SOILS.contains(soil)) {
                    throw sheet.fault(
                            key,
                            Text.of("there is no such soil.", "この土質はありません。").then(Spelling.advice(soil, Rules.SOILS)));
                }
                rules.put(soil, rule(sheet, key, keys, part == Part.SHAFT));
            });
        }
        return new Rules(rules);
    }

    private Rule rule(Sheet sheet, String path, Values keys, boolean onShaft) {
        Function<Input<String>, Optional<Expression>> parsed =
                key -> keys.find(key).map(text -> names.parse(sheet, path + "." + key, text));
        Function<Input<String>, Optional<Double>> share = key -> keys.find(key)
                .map(text -> names.constant(
                        sheet, path + "." + key, text, Range.above(0).to(1)));
        return new Rule(
                names.parse(sheet, path, keys.get(FormulaKeys.VALUE)),
                parsed.apply(FormulaKeys.WITH_CU),
                parsed.apply(FormulaKeys.CAP),
                keys.find(FormulaKeys.N_MAX),
                range(keys.find(FormulaKeys.VALID_N)),
                onShaft ? share.apply(FormulaKeys.UPLIFT_RATIO) : Optional.empty(),
                share.apply(FormulaKeys.RESISTANCE_FACTOR),
                keys.find(FormulaKeys.SCATTER).map(Assembly::scatter),
                keys.find(FormulaKeys.EVIDENCE).orElseGet(() -> evidence(sheet)));
    }

    /** A bundle's formula inherits the evidence of its base. A user's rule never does. */
    private Evidence evidence(Sheet sheet) {
        if (sheet.byUser()) {
            return sheet.values().find(FormulaKeys.EVIDENCE).orElse(Evidence.OWN);
        }
        return sheets.subList(sheets.indexOf(sheet), sheets.size()).stream()
                .flatMap(each -> each.values().find(FormulaKeys.EVIDENCE).stream())
                .findFirst()
                .orElse(Evidence.UNCONFIRMED);
    }

    private <T> Optional<T> first(Part part, Input<T> key) {
        return sheets.stream()
                .flatMap(sheet -> part.of(sheet).find(key).stream())
                .findFirst();
    }

    /** Visits each name once, in the base's order, with the value and sheet that decide it. */
    private <T> void merged(Input<Map<String, T>> key, BiConsumer<Sheet, Map.Entry<String, T>> visitor) {
        Map<String, Runnable> visits = new LinkedHashMap<>();
        for (Sheet sheet : fromBase) {
            sheet.values()
                    .find(key)
                    .orElse(Map.of())
                    .entrySet()
                    .forEach(entry -> visits.put(entry.getKey(), () -> visitor.accept(sheet, entry)));
        }
        visits.values().forEach(Runnable::run);
    }

    private static Text words(Values keys) {
        return new Text(
                keys.get(FormulaKeys.ENGLISH), keys.find(FormulaKeys.JAPANESE).orElse(keys.get(FormulaKeys.ENGLISH)));
    }

    private static Range range(Optional<Values> keys) {
        Range from = keys.flatMap(ends -> ends.find(FormulaKeys.MIN))
                .map(Range::from)
                .orElse(Range.ANY);
        return keys.flatMap(ends -> ends.find(FormulaKeys.MAX)).map(from::to).orElse(from);
    }

    private static Scatter scatter(Values keys) {
        return new Scatter(keys.get(FormulaKeys.BIAS), keys.find(FormulaKeys.COV), keys.find(FormulaKeys.TESTS));
    }
}
