package org.dodai.reliability.internal.method;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.simulation.PointSet;
import org.dodai.reliability.internal.simulation.Replicated;
import org.dodai.reliability.internal.simulation.Stopping;

/** A simulation on evenly spread points. */
abstract class ReplicatedMethod extends Method {
    private static final Input<Long> REPLICATES = Input.whole("replicates", 4, 10_000)
            .label("Least number of independent sets of points", "独立な点集合の最小個数")
            .help(
                    "The samples are shared among them, and their scatter gives the error.",
                    "サンプルを各集合に分け、そのばらつきから誤差を求めます。")
            .byDefault(16);

    private final PointSet points;

    ReplicatedMethod(String id, Text title, PointSet points) {
        super(
                id,
                title,
                Text.of(
                        "Evenly spread points, in independent replicates whose scatter gives the 95% interval. It gains on crude Monte"
                                + " Carlo where few variables matter and pf is not small.",
                        "均等に配置した点を独立に繰り返し、そのばらつきから 95% 区間を求めます。効く変数が少なく破壊確率が小さくない場合に、モンテカルロ法より有利です。"));
        this.points = points;
    }

    @Override
    public final List<Input<?>> inputs() {
        return Stream.concat(SimulationOptions.COUNTED.inputs().stream(), Stream.of(REPLICATES))
                .toList();
    }

    @Override
    public final void validate(Values options) {
        SimulationOptions.COUNTED.requireAtLeast(2 * options.get(REPLICATES), options);
    }

    @Override
    public final List<Estimate> estimate(ReliabilityProblem problem, Values options, Execution execution) {
        Stopping stopping = SimulationOptions.COUNTED.read(options, problem);
        return Replicated.run(problem, points, options.get(REPLICATES), stopping, execution).stream()
                .map(simulated -> simulated.report(id(), stopping, problem).build())
                .toList();
    }
}
