package org.dodai.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.dodai.api.Numbers;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.formula.internal.FormulaStructure;
import org.dodai.reliability.internal.Components;

/**
 * Runs the automatic method with many seeds on problems whose probability is known, and prints a Markdown table.
 *
 * <p>The file is JSON with a list {@code problems}, each with {@code name}, {@code variables} as in a case, the formula
 * {@code g} and {@code pf_checked}, and optionally OpenTURNS's figures under {@code openturns_calls.subset}.
 */
public final class Coverage {
    private static final double TARGET_COV = 0.05;

    private final Engine engine = Engine.of(Components.with(new FormulaStructure(), new NoisyKernel()));
    private final int seeds;
    private final String type;

    private Coverage(int seeds, String type) {
        this.seeds = seeds;
        this.type = type;
    }

    public static void main(String[] arguments) throws IOException {
        Coverage coverage = new Coverage(
                arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100,
                arguments.length > 2 ? "noisy-kernel" : "formula");
        System.out.println(
                "| Problem | True pf | Held | Mean / true | Real COV | Calls | Calls × COV² | OpenTURNS: calls | real COV | calls × COV² |");
        System.out.println("| --- |" + " ---: |".repeat(9));
        for (JsonNode problem :
                new ObjectMapper().readTree(new File(arguments[0])).path("problems")) {
            System.out.println(coverage.row(problem));
        }
    }

    private String row(JsonNode problem) {
        double truth = problem.path("pf_checked").asDouble();
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        DescriptiveStatistics calls = new DescriptiveStatistics();
        int held = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            Value found = run(problem, seed);
            ratios.addValue(found.number("pf") / truth);
            calls.addValue(found.number("calls"));
            boolean hasInterval = found.at("interval").isPresent();
            held += hasInterval && found.number("interval", "0") <= truth && truth <= found.number("interval", "1")
                    ? 1
                    : 0;
        }
        JsonNode peer = problem.path("openturns_calls").path("subset");
        double peerCalls = peer.path("calls").asDouble(Double.NaN);
        double peerCov = peer.path("cov_observed").asDouble(Double.NaN);
        return Stream.of(
                        problem.path("name").asText(),
                        Numbers.scientific(truth, 3),
                        Integer.toString(held),
                        Numbers.fixed(ratios.getMean(), 3),
                        Numbers.fixed(ratios.getStandardDeviation(), 3),
                        Numbers.fixed(calls.getPercentile(50), 0),
                        Numbers.brief(calls.getPercentile(50) * ratios.getVariance(), 2),
                        Numbers.fixed(peerCalls, 0),
                        Numbers.fixed(peerCov, 3),
                        Numbers.brief(peerCalls * peerCov * peerCov, 2))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private Value run(JsonNode problem, int seed) {
        Case input = Case.of(problem.path("name").asText(), "dodai: 1")
                .with("type", type)
                .with("variables", problem.path("variables").toString())
                .with("limit_states.g", problem.path("g").toString())
                .with("analyses.reliability", "{target_cov: " + TARGET_COV + ", seed: " + seed + "}");
        return engine.run(input)
                .data()
                .at("results", "reliability", "limit_states", "g")
                .orElseThrow();
    }
}
