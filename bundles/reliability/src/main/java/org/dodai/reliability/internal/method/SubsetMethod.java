package org.dodai.reliability.internal.method;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.simulation.Simulated;
import org.dodai.reliability.internal.simulation.Stopping;
import org.dodai.reliability.internal.simulation.Subset;
import org.dodai.reliability.internal.space.Calls;
import org.dodai.reliability.internal.space.Region;
import org.dodai.reliability.internal.space.Scaling;
import org.osgi.service.component.annotations.Component;

/** {@code method: subset}. */
@Component(service = ReliabilityMethod.class)
public final class SubsetMethod extends Method {
    static final String ID = "subset";

    public SubsetMethod() {
        super(
                ID,
                Text.of("Subset simulation", "サブセット法"),
                Text.of(
                        "Reaches a rare failure through a chain of likelier events (Au and Beck), with no need of a gradient. The"
                                + " interval comes from repeated runs. Chains follow the fall of the margin, and can miss a failure that"
                                + " begins abruptly.",
                        "起こりやすい事象を段階的にたどって、まれな破壊に到達します（Au・Beck）。勾配は不要で、区間は繰り返し計算から求めます。"
                                + "余裕が減る方向へ進むため、急に現れる破壊領域を見逃すことがあります。"));
    }

    @Override
    public List<Input<?>> inputs() {
        return SimulationOptions.TARGETED.inputs();
    }

    @Override
    public void validate(Values options) {
        SimulationOptions.TARGETED.requireAtLeast(1000, options);
    }

    @Override
    public List<Estimate> estimate(ReliabilityProblem problem, Values options, Execution execution) {
        Stopping stopping = SimulationOptions.TARGETED.read(options, problem);
        return oneByOne(problem, execution, (event, members, part) -> {
            Calls scaling = Calls.unlimited();
            Region region = Region.failure(problem, Scaling.alike(problem, event.margin(), scaling));
            Simulated simulated =
                    reconciled(Subset.run(region, stopping.lessCalls(scaling.used()), part), event, members);
            return widened(simulated.report(ID, stopping, problem), event, members)
                    .calls(scaling.used() + simulated.calls())
                    .build();
        });
    }
}
