package org.dodai.calibration.internal.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.dodai.api.graph.PointEvaluator;

/** Hara's five steps, from the lives near each response's representative value to a few combinations. */
final class Consolidation {
    /**
     * The lives in which the same loads act in the same way, and the same one leads from the same side of its ordinary level.
     *
     * @param reversed the acting loads that are negative
     * @param relieving the acting loads without which the response would be larger, such as weight against uplift
     */
    record Pattern(
            List<Integer> acting, List<Integer> reversed, List<Integer> relieving, int leading, boolean upward) {}

    /**
     * The combination that one response gives for one pattern.
     *
     * @param share of that response's near lives
     * @param leadingFactor the mean of the leading load's factor, before trimming
     */
    record Candidate(Pattern pattern, double share, double leadingFactor, Combination combination) {
        double severity() {
            return pattern.upward() ? leadingFactor : -leadingFactor;
        }
    }

    private final Plan plan;
    private final Rules rules;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<Pattern, Candidate> adopted = new LinkedHashMap<>();

    Consolidation(Plan plan, Rules rules) {
        this.plan = plan;
        this.rules = rules;
    }

    /** Takes the factors of one response's near lives. */
    void add(Response response, List<List<Double>> lives) {
        PointEvaluator evaluator = response.program().pointEvaluator();
        Map<Pattern, List<List<Double>>> groups = new LinkedHashMap<>();
        for (List<Double> factors : lives) {
            // Steps 1 and 2: round, and sort the lives by the loads that reach 0.1.
            List<Double> rounded = factors.stream().map(rules::round).toList();
            List<Integer> acting = IntStream.range(0, rounded.size())
                    .filter(j -> Math.abs(rounded.get(j)) >= Rules.NEGLIGIBLE)
                    .boxed()
                    .toList();
            groups.computeIfAbsent(pattern(response, evaluator, factors, acting), key -> new ArrayList<>())
                    .add(rounded);
        }
        int commonest = groups.values().stream().mapToInt(List::size).max().orElse(0);
        groups.entrySet().stream()
                .filter(group -> group.getValue().size() >= Math.min(commonest, rules.leastShare() * lives.size()))
                .map(group -> candidate(response, group.getKey(), group.getValue(), lives.size()))
                .sorted(Comparator.comparingDouble(Candidate::share).reversed())
                .forEach(candidate -> {
                    candidates.add(candidate);
                    // Step 3: of all responses, the one in which the leading load's factor is the most severe.
                    adopted.merge(candidate.pattern(), candidate, (a, b) -> b.severity() > a.severity() ? b : a);
                });
    }

    List<Candidate> candidates() {
        return List.copyOf(candidates);
    }

    boolean isAdopted(Candidate candidate) {
        return adopted.containsValue(candidate);
    }

    List<Combination> combinations() {
        List<Combination> distinct = new ArrayList<>();
        adopted.values().stream()
                .map(Candidate::combination)
                .sorted(Comparator.comparingInt(Combination::leading))
                .forEachOrdered(each -> {
                    if (distinct.stream().allMatch(each::differsFrom)) {
                        distinct.add(each);
                    }
                });
        return distinct;
    }

    /** The leading load adds the most to the response by being off its ordinary level. A varying load comes before a constant one. */
    private Pattern pattern(Response response, PointEvaluator evaluator, List<Double> factors, List<Integer> acting) {
        double[] intensities = plan.intensities(factors);
        List<Integer> present =
                response.uses().stream().filter(acting::contains).toList();
        List<Integer> varying =
                present.stream().filter(j -> plan.loads().get(j).varies()).toList();
        List<Integer> rivals = !varying.isEmpty() ? varying : present.isEmpty() ? response.uses() : present;
        int leading = rivals.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int j : rivals) {
            double rest = with(evaluator, intensities, j, plan.loads().get(j).ordinary());
            if (rest < least) {
                least = rest;
                leading = j;
            }
        }
        double whole = evaluator.evaluate(intensities)[0];
        return new Pattern(
                acting,
                acting.stream().filter(j -> intensities[j] < 0).toList(),
                present.stream()
                        .filter(j -> with(evaluator, intensities, j, 0) > whole)
                        .toList(),
                leading,
                intensities[leading] >= plan.loads().get(leading).ordinary());
    }

    private static double with(PointEvaluator response, double[] intensities, int load, double value) {
        double[] changed = intensities.clone();
        changed[load] = value;
        return response.evaluate(changed)[0];
    }

    private Candidate candidate(Response response, Pattern pattern, List<List<Double>> lives, int all) {
        List<Combination.Factor> factors = IntStream.range(0, plan.loads().size())
                .mapToObj(j -> pattern.acting().contains(j) ? factor(lives, j) : Combination.Factor.of(0))
                .toList();
        return new Candidate(
                pattern,
                lives.size() / (double) all,
                lives.stream()
                        .mapToDouble(life -> life.get(pattern.leading()))
                        .average()
                        .orElseThrow(),
                new Combination(pattern.leading(), response.name(), factors));
    }

    /** Steps 4 and 5: drop the largest and the smallest, and round the middle of what is left. */
    private Combination.Factor factor(List<List<Double>> lives, int load) {
        double[] sorted =
                lives.stream().mapToDouble(life -> life.get(load)).sorted().toArray();
        int dropped = sorted.length < 3 ? 0 : (int) Math.max(1, rules.trim() * sorted.length);
        DescriptiveStatistics kept =
                new DescriptiveStatistics(Arrays.copyOfRange(sorted, dropped, sorted.length - dropped));
        return new Combination.Factor(
                rules.round(rules.median() ? kept.getPercentile(50) : kept.getMean()),
                kept.getMin(),
                kept.getMax(),
                rules.asRange().contains(plan.loads().get(load).name()));
    }
}
