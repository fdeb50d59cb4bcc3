package org.dodai.reliability.internal.method;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.simulation.Crude;
import org.dodai.reliability.internal.simulation.Stopping;
import org.osgi.service.component.annotations.Component;

/** {@code method: monte-carlo}. */
@Component(service = ReliabilityMethod.class)
public final class MonteCarloMethod extends Method {
    static final String ID = "monte-carlo";

    public MonteCarloMethod() {
        super(
                ID,
                Text.of("Crude Monte Carlo", "モンテカルロ法"),
                Text.of(
                        "Counts failures among plain samples, which all limit states and systems share. It assumes nothing, and its"
                                + " 95% interval is Clopper and Pearson's. It needs about 400 / pf samples for a COV of 0.05.",
                        "すべての限界状態とシステムを同じサンプルで評価し、破壊の回数を数えます。仮定を置かず、95% 区間は Clopper-Pearson の方法によります。"
                                + "変動係数 0.05 には約 400 / pf 個のサンプルが必要です。"));
    }

    @Override
    public List<Input<?>> inputs() {
        return SimulationOptions.COUNTED.inputs();
    }

    @Override
    public List<Estimate> estimate(ReliabilityProblem problem, Values options, Execution execution) {
        Stopping stopping = SimulationOptions.COUNTED.read(options, problem);
        return Crude.run(
                        problem,
                        problem.events().stream().map(LimitState::margin).toList(),
                        stopping,
                        execution)
                .stream()
                .map(simulated -> simulated.report(ID, stopping, problem).build())
                .toList();
    }
}
