package org.dodai.calibration.internal.loads;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A factor for each load, in the order of the loads.
 *
 * @param leading the position of the leading load, or -1 if there is none
 * @param source the response from which it came
 */
record Combination(int leading, String source, List<Factor> factors) {
    /**
     * One load's factor and the range that it takes.
     *
     * @param asRange whether a design is to use the worse end of the range
     */
    record Factor(double value, double low, double high, boolean asRange) {
        static Factor of(double value) {
            return new Factor(value, value, value, false);
        }
    }

    List<Double> values() {
        return factors.stream().map(Factor::value).toList();
    }

    /** Whether a designer could tell the two apart. */
    boolean differsFrom(Combination other) {
        return IntStream.range(0, factors.size()).anyMatch(j -> {
            Factor mine = factors.get(j);
            return mine.asRange()
                    ? !mine.equals(other.factors.get(j))
                    : mine.value() != other.factors.get(j).value();
        });
    }

    /** Returns the response to the factored loads, taking the worse end of each range in turn. */
    double effect(Response response, Plan plan) {
        double[] intensities = plan.intensities(values());
        for (int j = 0; j < intensities.length; j++) {
            Factor factor = factors.get(j);
            if (factor.asRange()) {
                double nominal = plan.loads().get(j).nominal();
                intensities[j] = factor.low() * nominal;
                double atLow = response.at(intensities);
                intensities[j] = factor.high() * nominal;
                if (response.at(intensities) < atLow) {
                    intensities[j] = factor.low() * nominal;
                }
            }
        }
        return response.at(intensities);
    }

    /** Returns the largest effect of the combinations, which is NaN if any is undefined. */
    static double envelope(List<Combination> combinations, Response response, Plan plan) {
        return combinations.stream()
                .mapToDouble(each -> each.effect(response, plan))
                .max()
                .orElse(Double.NaN);
    }
}
