package org.dodai.calibration.internal.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Turkstra's combinations (Hara's equation 4): one load at its service-life extreme, the rest at their means at an arbitrary instant. */
final class Turkstra {
    private final Plan plan;
    private final List<Maxima> highest;

    /** Of the negated load, so that the same fractile serves. */
    private final List<Maxima> lowest;

    Turkstra(Plan plan) {
        this.plan = plan;
        highest = plan.loads().stream().map(load -> new Maxima(plan, List.of())).toList();
        lowest = plan.loads().stream().map(load -> new Maxima(plan, List.of())).toList();
    }

    void add(Lives lives) {
        for (int j = 0; j < highest.size(); j++) {
            highest.get(j).add(lives.highest[j]);
            lowest.get(j)
                    .add(Arrays.stream(lives.lowest[j]).map(value -> -value).toArray());
        }
    }

    /** An earthquake leads at the mean of its maximum, and any other load at the fractile, unless the case asks for one of them throughout. */
    List<Combination> combinations(Representative rule) {
        List<Combination> all = new ArrayList<>();
        for (Response response : plan.responses()) {
            List<Integer> varying = response.uses().stream()
                    .filter(j -> plan.loads().get(j).varies())
                    .toList();
            for (int j : varying.isEmpty() ? response.uses() : varying) {
                boolean byMean = rule.isMean(plan.loads().get(j).isEarthquake());
                double extreme = response.risesWith(j, plan.loads())
                        ? highest.get(j).representative(byMean)
                        : 0 - lowest.get(j).representative(byMean);
                List<Combination.Factor> factors = new ArrayList<>();
                for (Load load : plan.loads()) {
                    factors.add(
                            Combination.Factor.of((factors.size() == j ? extreme : load.ordinary()) / load.nominal()));
                }
                Combination combination = new Combination(j, response.name(), factors);
                if (all.stream().allMatch(combination::differsFrom)) {
                    all.add(combination);
                }
            }
        }
        all.sort(Comparator.comparingInt(Combination::leading));
        return all;
    }
}
