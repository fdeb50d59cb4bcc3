package org.dodai.calibration.internal.loads;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dodai.api.graph.Program;
import org.dodai.api.probability.JointDistribution;
import org.dodai.api.probability.Reliability;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;

/** The service lives of a plan. They are the same each time they are run, so nothing about them need be stored. */
final class Simulation {
    private static final double STATES_PER_BLOCK = 200_000;
    private static final int NUMBERS_PER_BLOCK = 50_000;

    private final Plan plan;
    private final Job<Lives> job;

    Simulation(Plan plan, Reliability reliability) {
        this.plan = plan;
        List<Optional<JointDistribution>> joints = plan.loads().stream()
                .map(load -> Optional.of(load.intensity())
                        .filter(intensity -> intensity.distribution().sd() > 0)
                        .map(intensity -> reliability.joint(List.of(intensity), List.of())))
                .toList();
        Program program = Program.compile(
                plan.responses().stream().map(Response::formula).toList(),
                plan.loads().stream().map(load -> load.intensity().variable()).toList());
        // The size does not depend on the responses, so adding one leaves the lives as they were.
        int size = (int) Math.max(
                1, Math.min(NUMBERS_PER_BLOCK / (50.0 * plan.loads().size()), STATES_PER_BLOCK / plan.statesPerLife()));
        job = Job.<Lives>of((plan.samples() + size - 1) / size, () -> {
                    LifeSimulator simulator = new LifeSimulator(plan, program, joints);
                    return block -> simulator.simulate(block, (int) Math.min(size, plan.samples() - block * size));
                })
                .portable(
                        Lives::pack,
                        numbers -> Lives.unpack(
                                numbers, plan.responses().size(), plan.loads().size()));
    }

    void run(Execution execution, Consumer<Lives> collector) {
        long[] done = {0};
        execution.run(job, lives -> {
            collector.accept(lives);
            done[0] += lives.count;
            execution.progress(done[0] / (double) plan.samples());
            return true;
        });
    }
}
