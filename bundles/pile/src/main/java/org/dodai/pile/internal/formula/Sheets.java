package org.dodai.pile.internal.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;

/** A formula's sheets, laid over one another. The first that gives a key decides it. */
record Sheets(List<Sheet> topFirst) {
    /** Where in a sheet a key stands. */
    enum Part {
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

    List<Sheet> fromBase() {
        List<Sheet> reversed = new ArrayList<>(topFirst);
        Collections.reverse(reversed);
        return reversed;
    }

    /** A bundle's formula inherits the evidence of its base. A user's rule never does. */
    Evidence evidence(Sheet sheet) {
        if (sheet.byUser()) {
            return sheet.values().find(FormulaKeys.EVIDENCE).orElse(Evidence.OWN);
        }
        return topFirst.subList(topFirst.indexOf(sheet), topFirst.size()).stream()
                .flatMap(each -> each.values().find(FormulaKeys.EVIDENCE).stream())
                .findFirst()
                .orElse(Evidence.UNCONFIRMED);
    }

    <T> Optional<T> first(Part part, Input<T> key) {
        return topFirst.stream()
                .flatMap(sheet -> part.of(sheet).find(key).stream())
                .findFirst();
    }

    /** Visits each name once, in the base's order, with the value and sheet that decide it. */
    <T> void merged(Input<Map<String, T>> key, BiConsumer<Sheet, Map.Entry<String, T>> visitor) {
        Map<String, Runnable> visits = new LinkedHashMap<>();
        for (Sheet sheet : fromBase()) {
            sheet.values()
                    .find(key)
                    .orElse(Map.of())
                    .entrySet()
                    .forEach(entry -> visits.put(entry.getKey(), () -> visitor.accept(sheet, entry)));
        }
        visits.values().forEach(Runnable::run);
    }
}
