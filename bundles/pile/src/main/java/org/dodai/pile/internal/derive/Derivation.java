package org.dodai.pile.internal.derive;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Steps 3 to 6 of Ogura, Hino and Karkee: the tentative formulas of every unit resistance, and the one k that they share.
 *
 * @param ks in rising order
 * @param trials by component, and then by k
 * @param loadCovs the rows of the table of β
 */
record Derivation(List<Double> ks, List<List<Trial>> trials, Loading loading, List<Double> loadCovs, double target) {
    /** Returns the formulas of the smallest k at which every component reaches the target; none if there is no such k. */
    List<Trial> chosen() {
        return IntStream.range(0, ks.size())
                .mapToObj(this::atK)
                .filter(all -> beta(all) >= target)
                .findFirst()
                .orElse(List.of());
    }

    List<Trial> atK(int index) {
        return trials.stream().map(component -> component.get(index)).toList();
    }

    /** Returns the least β of the formulas, which is NaN if any has none. */
    double beta(List<Trial> formulas) {
        return formulas.stream()
                .mapToDouble(trial -> loading.lognormal(trial).nominal())
                .min()
                .orElse(Double.NaN);
    }

    Loading loadingWith(double cov) {
        return new Loading(loading.safetyFactor(), cov);
    }
}
