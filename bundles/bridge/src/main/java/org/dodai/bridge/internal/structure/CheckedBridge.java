package org.dodai.bridge.internal.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.KernelOutput;
import org.dodai.api.graph.Quantity;
import org.dodai.api.model.Situation;
import org.dodai.bridge.internal.frame.Dynamics;
import org.dodai.bridge.internal.model.BridgeModel;
import org.dodai.seismic.Accelerogram;
import org.dodai.seismic.Suite;

/**
 * The bridge of one situation at its nominal values, as an analysis finds it in a model.
 *
 * @param model empty if an input of the pushover is undefined
 * @param siteCautions what the reader of a site response must be told
 * @param shaking the motions that the situation names, if any
 */
public record CheckedBridge(Optional<BridgeModel> model, List<Text> siteCautions, Optional<Shaking> shaking) {
    /** Motions, the factor on their accelerations, and how they are run. */
    public record Shaking(List<Accelerogram> motions, double scale, Dynamics dynamics) {}

    /** Returns the bridge, if the situation is a bridge's. */
    public static Optional<CheckedBridge> in(Situation situation) {
        List<Quantity> quantities = situation.quantities();
        Optional<Shaking> shaking = Suite.callsIn(quantities).stream()
                .flatMap(call ->
                        call.kernel() instanceof Suite suite && suite.response() instanceof Shaken.History history
                                ? Stream.of(new Shaking(
                                        suite.motions(),
                                        suite.signs().get(0)
                                                * call.arguments()
                                                        .get(call.arguments().size() - 1)
                                                        .nominal(),
                                        history.dynamics()))
                                : Stream.empty())
                .findFirst();
        return Graph.nodes(quantities, KernelOutput.class).stream()
                .map(output -> output.call().kernel())
                .filter(PushoverKernel.class::isInstance)
                .map(PushoverKernel.class::cast)
                .findFirst()
                .map(kernel -> new CheckedBridge(kernel.template().nominal(), kernel.cautions(), shaking));
    }
}
