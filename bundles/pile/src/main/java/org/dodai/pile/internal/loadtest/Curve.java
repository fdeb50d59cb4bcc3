package org.dodai.pile.internal.loadtest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The first loading of a pile: points from the origin, along which neither load (kN) nor settlement (mm) falls. */
record Curve(List<Reading> points) {
    /** A row of the table; the origin has none, and is marked -1. */
    record Reading(int row, double load, double settlement) {}

    /** A place on the curve: a share of the way from the point before {@code index} to that point. */
    record Place(int index, double share) {
        double of(IntToDoubleFunction valueAtPoint) {
            double before = valueAtPoint.applyAsDouble(index - 1);
            return before + share * (valueAtPoint.applyAsDouble(index) - before);
        }
    }

    private static final Comparator<Reading> BY_SETTLEMENT =
            Comparator.comparingDouble(Reading::settlement).thenComparingDouble(Reading::load);

    /** Keeps the first loading of readings that are in the order of the test, or in any order if none is an unloading. */
    static Curve of(List<Reading> readings) {
        List<Reading> loaded =
                readings.stream().filter(reading -> reading.load() > 0).toList();
        // Sorting alone would let an unloading point pass between two points of the first loading.
        List<Reading> first = isOneLoading(readings) ? loaded : rising(loaded);
        List<Reading> points = new ArrayList<>(List.of(new Reading(-1, 0, 0)));
        points.addAll(rising(first.stream().sorted(BY_SETTLEMENT).toList()));
        return new Curve(List.copyOf(points));
    }

    static boolean isOneLoading(List<Reading> readings) {
        return rising(readings.stream().sorted(BY_SETTLEMENT).toList()).size() == readings.size();
    }

    /** Drops each reading whose load is below an earlier one. */
    static List<Reading> rising(List<Reading> readings) {
        List<Reading> kept = new ArrayList<>();
        for (Reading reading : readings) {
            if (kept.isEmpty() || reading.load() >= kept.get(kept.size() - 1).load()) {
                kept.add(reading);
            }
        }
        return kept;
    }

    Reading last() {
        return points.get(points.size() - 1);
    }

    Place end() {
        return new Place(points.size() - 1, 1);
    }

    /** Finds where the curve first meets the line s = offset + flexibility × Q, whose offset is above 0. */
    Optional<Place> crossing(double offset, double flexibility) {
        double before = -offset;
        for (int i = 1; i < points.size(); i++) {
            double beyond = points.get(i).settlement()
                    - offset
                    - flexibility * points.get(i).load();
            // A test that stops at 10% of the diameter has reached it, however 0.1 D rounds.
            if (beyond >= -1e-9 * offset) {
                return Optional.of(new Place(i, Math.min(1, before / (before - beyond))));
            }
            before = beyond;
        }
        return Optional.empty();
    }

    double load(Place place) {
        return place.of(i -> points.get(i).load());
    }

    double settlement(Place place) {
        return place.of(i -> points.get(i).settlement());
    }

    /** Returns the points for a straight-line fit, which takes logarithms and roots of the settlement. */
    List<Reading> between(double leastLoad, double greatestLoad) {
        return points.stream()
                .filter(point -> point.settlement() > 0 && point.load() >= leastLoad && point.load() <= greatestLoad)
                .toList();
    }
}
