package org.dodai.api.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class EvaluationProperties {
    @Property(seed = "1", tries = 1000)
    void gradientsAgreeWithFiniteDifferences(@ForAll long seed) {
        RandomGraphs graph = new RandomGraphs(seed, true);
        PointEvaluator evaluator =
                Program.compile(graph.outputs(), graph.variables).pointEvaluator();
        double step = 1e-6;
        for (int i = 0; i < graph.variables.size(); i++) {
            double[] x = graph.nominals();
            x[i] += step;
            double[] ahead = evaluator.evaluate(x);
            x[i] -= 2 * step;
            double[] behind = evaluator.evaluate(x);
            evaluator.evaluate(graph.nominals());
            for (int k = 0; k < ahead.length; k++) {
                double difference = (ahead[k] - behind[k]) / (2 * step);
                assertThat(evaluator.gradient(k)[i]).isCloseTo(difference, within(1e-5 * (1 + Math.abs(difference))));
            }
        }
    }

    @Property(seed = "2", tries = 500)
    void blocksAgreeWithSinglePointsBitForBit(@ForAll long seed) {
        RandomGraphs graph = new RandomGraphs(seed, false);
        List<Variable> arguments = graph.variables.subList(0, 3);
        Program program = Program.compile(graph.outputs(), arguments);
        BlockEvaluator block = program.blockEvaluator(40);
        PointEvaluator single = program.pointEvaluator();
        SplittableRandom random = new SplittableRandom(seed);
        // Twice, since a column that the first pass spoilt would show in the second.
        for (int count : new int[] {40, 17}) {
            Arrays.stream(block.arguments())
                    .forEach(column -> Arrays.setAll(column, i -> i % 9 == 0 ? i % 2 : random.nextDouble(-3, 3)));
            block.evaluate(count);
            for (int i = 0; i < count; i++) {
                int sample = i;
                double[] fromBlock = IntStream.range(0, graph.outputs().size())
                        .mapToDouble(k -> block.output(k)[sample])
                        .toArray();
                assertThat(fromBlock)
                        .isEqualTo(single.evaluate(Arrays.stream(block.arguments())
                                .mapToDouble(column -> column[sample])
                                .toArray()));
            }
        }
    }

    @Property(seed = "3", tries = 500)
    void theSheetsNumbersAreTheProgramsNumbers(@ForAll long seed) {
        RandomGraphs graph = new RandomGraphs(seed, false);
        assertThat(Program.compile(graph.outputs(), graph.variables)
                        .pointEvaluator()
                        .evaluate(graph.nominals()))
                .isEqualTo(graph.outputs().stream().mapToDouble(Expr::nominal).toArray());
    }

    @Property(seed = "4", tries = 200)
    void replacingAVariableEqualsEvaluatingWithIt(
            @ForAll long seed, @ForAll @DoubleRange(min = -3, max = 3) double value) {
        RandomGraphs graph = new RandomGraphs(seed, false);
        Variable first = graph.variables.get(0);
        List<Expr> replaced = Graph.replace(graph.outputs(), Map.of(first, Expr.constant(value)));
        assertThat(replaced.stream().mapToDouble(Expr::nominal).toArray())
                .isEqualTo(Program.compile(graph.outputs(), List.of(first))
                        .pointEvaluator()
                        .evaluate(value));
    }

    @Property(seed = "5", tries = 50)
    void exponentialAndLogarithmAreWithinTwoUlpsOfTheStrictOnes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x =
                random.doubles(2000, -1, 1).map(v -> 750 * v * v * v * v * v).toArray();
        double[] exp = new double[x.length];
        double[] ln = new double[x.length];
        BlockMath math = new BlockMath();
        math.exp(x, exp, x.length);
        math.ln(exp, ln, x.length);
        for (int i = 0; i < x.length; i++) {
            assertThat(ulps(exp[i], StrictMath.exp(x[i]))).as("exp(%s)", x[i]).isLessThanOrEqualTo(2);
            assertThat(ulps(ln[i], StrictMath.log(exp[i]))).as("ln(%s)", exp[i]).isLessThanOrEqualTo(2);
        }
    }

    private static long ulps(double a, double b) {
        return Math.abs(Double.doubleToLongBits(a) - Double.doubleToLongBits(b));
    }
}
