package org.dodai.reliability;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.formula.internal.FormulaStructure;
import org.dodai.reliability.internal.Components;

/** A formula case, run through the engine as a user's would be. */
record Problem(Case input) {
    static final String STANDARD = "{dist: normal, mean: 0, sd: 1}";
    static final Engine ENGINE = Engine.of(Components.with(new FormulaStructure(), new Opaque()));

    /** The answer, as the analysis's data and all the warnings in one string. */
    record Answer(Value data, String warnings) {
        double g(String... path) {
            return data.at("limit_states", "g").orElseThrow().number(path);
        }

        String status() {
            return ((Value.Word) data.at("limit_states", "g", "status").orElseThrow())
                    .text()
                    .english();
        }
    }

    static Problem of(String variables, String g) {
        return new Problem(Case.of("case", "{dodai: 1, structure: {type: formula}}")
                .with("variables", variables)
                .with("limit_states.g", "'" + g + "'"));
    }

    /** With standard normal variables x1, x2 and so on. */
    static Problem standard(int dimension, String g) {
        return of(
                IntStream.rangeClosed(1, dimension)
                        .mapToObj(i -> "x" + i + ": " + STANDARD)
                        .collect(Collectors.joining(", ", "{", "}")),
                g);
    }

    Problem with(String path, String yaml) {
        return new Problem(input.with(path, yaml));
    }

    /** Hides the formulas in a slightly noisy kernel. */
    Problem opaque() {
        return with("type", "opaque");
    }

    Answer solve(String options) {
        return solve(options, 2);
    }

    Answer solve(String options, int threads) {
        Report report = ENGINE.run(
                input.with("analyses.reliability", "{" + options + "}"),
                RunOptions.defaults().withThreads(threads));
        return new Answer(
                report.data().at("results", "reliability").orElseThrow(),
                report.warnings().toString());
    }
}
