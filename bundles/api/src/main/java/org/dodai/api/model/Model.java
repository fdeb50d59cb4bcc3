package org.dodai.api.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The formulas of one structure, by design situation. */
public final class Model {
    private final List<Situation> situations;

    private Model(List<Situation> situations) {
        this.situations = List.copyOf(situations);
    }

    /**
     * Gathers situations, in the order of the sheet.
     *
     * @throws IllegalArgumentException if two checks have the same full name
     */
    public static Model of(List<Situation> situations) {
        Model model = new Model(situations);
        Set<String> names = new HashSet<>();
        for (Situation situation : situations) {
            for (Check check : situation.checks()) {
                if (!names.add(situation.qualify(check.name()))) {
                    throw new IllegalArgumentException("Two checks are named " + situation.qualify(check.name()));
                }
            }
        }
        return model;
    }

    public static Model of(Situation... situations) {
        return of(List.of(situations));
    }

    public List<Situation> situations() {
        return situations;
    }

    /** Returns every check by its full name, such as {@code static.sliding}, in the order of the sheet. */
    public Map<String, Check> checks() {
        Map<String, Check> checks = new LinkedHashMap<>();
        for (Situation situation : situations) {
            situation.checks().forEach(check -> checks.put(situation.qualify(check.name()), check));
        }
        return Collections.unmodifiableMap(checks);
    }
}
