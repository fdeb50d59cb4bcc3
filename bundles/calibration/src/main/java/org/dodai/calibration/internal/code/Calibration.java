package org.dodai.calibration.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.graph.Variable;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.Trial;

/**
 * Finds the free factors. Each round designs every member to the factors so far, draws its tangent, and minimises the objective on
 * the tangents. A few rounds do, so the reliability method is called a few times a member, and not once for every trial of the optimiser.
 */
final class Calibration {
    private static final int MOST_ROUNDS = 25;

    /** Later, a jump that only the tangents favour could be undone and made again without end. */
    private static final int EXPLORING_ROUNDS = 3;

    /** How near two sizes are that give a slope, and when the factors have settled; a sampled β is too rough for the finer pair. */
    private record Fineness(double gap, double settled) {
        static Fineness of(Designed design) {
            return design.isSampled() ? new Fineness(0.1, 3e-3) : new Fineness(0.005, 5e-5);
        }
    }

    /** The best factors, and the objective near them, whose tangents start at the designs that they give. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Optimum(double[] factors, Objective objective) {
        List<Designed> designs() {
            return objective.tangents().stream().map(Tangent::at).toList();
        }
    }

    private final List<Portfolio.Member> members;
    private final List<Study> studies;
    private final Designer designer;

    Calibration(List<Portfolio.Member> members, List<Study> studies, Designer designer) {
        this.members = members;
        this.studies = studies;
        this.designer = designer;
    }

    /** Returns every member sized to a rule, starting from the tangents if there are any. */
    List<Designed> designs(Rule rule, double[] factors, List<Tangent> tangents, Execution execution) {
        IntFunction<Designer.Guess> guesses = guesses(rule, factors, tangents);
        return forEachMember(
                execution,
                (k, inner) -> designer.design(members.get(k), studies.get(k), rule, factors, guesses.apply(k), inner));
    }

    /** Returns every member at the size that the case gives it. */
    List<Designed> asGiven(Rule rule, Execution execution) {
        return forEachMember(execution, (k, inner) -> {
            Demands demands = rule.apply(studies.get(k), new double[0]);
            Variable size = studies.get(k).variables().get(designer.sizing().path());
            return designer.assessed(
                    members.get(k),
                    Trial.of(size == null ? Double.NaN : size.nominal(), demands.room(), demands),
                    Text.EMPTY,
                    inner);
        });
    }

    Optimum optimise(Rule rule, double target, double floor, Execution execution) {
        double[] factors = rule.start();
        List<Tangent> tangents = List.of();
        double[] lastMove = new double[factors.length];
        double pace = 1;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] now = factors;
            List<Tangent> earlier = tangents;
            IntFunction<Designer.Guess> guesses = guesses(rule, now, earlier);
            tangents = forEachMember(
                    execution.part(1 - Math.pow(0.7, round), 1 - Math.pow(0.7, round + 1)),
                    (k, inner) -> tangent(k, rule, now, guesses.apply(k), earlier, inner));
            Objective objective = new Objective(tangents, rule.free(), target, floor);
            double[] least = objective.minimise(now);
            double[] next = round < EXPLORING_ROUNDS ? objective.offPlateau(least, now) : least;
            objective.requireDetermined(next);
            double[] move = IntStream.range(0, now.length)
                    .mapToDouble(i -> Math.log(next[i] / now[i]))
                    .toArray();
            // Where a move undoes the last, the tangents disagree by their noise or across a crease, and the answer
            // lies between.
            pace *= new ArrayRealVector(move).dotProduct(new ArrayRealVector(lastMove))
                            < -0.5 * Math.pow(new ArrayRealVector(lastMove).getNorm(), 2)
                    ? 0.5
                    : 1;
            if (pace * new ArrayRealVector(move).getLInfNorm()
                    < Fineness.of(tangents.get(0).at()).settled()) {
                return new Optimum(now, objective);
            }
            double share = pace;
            lastMove = move;
            factors = share == 1
                    ? next
                    : IntStream.range(0, now.length)
                            .mapToDouble(i -> now[i] * Math.exp(share * move[i]))
                            .toArray();
        }
        throw new AnalysisException(Text.of(
                "The factors had not settled after {0} rounds. Give them narrower ranges or nearer starts under free, or sample β more closely.",
                "{0} 回反復しても係数が収束しません。free で範囲や初期値を絞るか、β の精度を上げてください。", MOST_ROUNDS));
    }

    /** Before there are tangents, the first member's size is searched for, and the others start from it. */
    private IntFunction<Designer.Guess> guesses(Rule rule, double[] factors, List<Tangent> tangents) {
        if (!tangents.isEmpty()) {
            return k -> tangents.get(k).guess(factors);
        }
        Designer.Guess first = designer.guess(studies.get(0), rule, factors);
        return k -> first;
    }

    private Tangent tangent(
            int k, Rule rule, double[] factors, Designer.Guess guess, List<Tangent> earlier, Execution execution) {
        Designed at = designer.design(members.get(k), studies.get(k), rule, factors, guess, execution);
        double gap = Fineness.of(at).gap()
                * (at.size() == 0 ? designer.sizing().high() - designer.sizing().low() : Math.abs(at.size()));
        if (!earlier.isEmpty()) {
            for (Designed old : List.of(earlier.get(k).near(), earlier.get(k).at())) {
                double apart = Math.abs(old.size() - at.size()) / gap;
                if (apart > 0.3 && apart < 3) {
                    return new Tangent(at, old);
                }
            }
        }
        for (double size : new double[] {at.size() + gap, at.size() - gap}) {
            Trial<Demands> trial = designer.trial(studies.get(k), rule, factors, size);
            if (Double.isFinite(trial.margin() - at.demands().room())
                    && trial.margin() != at.demands().room()) {
                return new Tangent(at, designer.assessed(members.get(k), trial, Text.EMPTY, execution));
            }
        }
        throw new InputException(members.get(k)
                .about(Text.of(
                        "near {0} the checks do not change smoothly with the size, so no factor can be found. Size another input.",
                        "{0} の近くで照査が寸法とともに滑らかに変化しないため、係数を求められません。別の入力を size にしてください。",
                        designer.sizing().setting(at.size()))));
    }

    private <T> List<T> forEachMember(Execution execution, BiFunction<Integer, Execution, T> work) {
        List<T> results = new ArrayList<>();
        if (members.size() == 1) {
            return List.of(work.apply(0, execution));
        }
        execution.run(Job.<T>of(members.size(), () -> k -> work.apply((int) k, Execution.inline())), result -> {
            results.add(result);
            execution.progress(results.size() / (double) members.size());
            return true;
        });
        return results;
    }
}
