package org.dodai.retainingwall.internal.displacement;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Kernel;
import org.dodai.api.result.Block;

/** The seismic coefficient at which the load reaches the yield surface. Its arguments are those of {@link BaseLoads}. */
final class YieldKernel implements Kernel {
    @Override
    public Text name() {
        return Text.of("yield surface", "降伏曲面");
    }

    @Override
    public List<Unit> outputs() {
        return List.of(Unit.ONE);
    }

    @Override
    public void evaluate(double[] arguments, double[] outputs) {
        outputs[0] = BaseLoads.element(arguments).yieldCoefficient();
    }

    @Override
    public List<Block> working(double[] arguments) {
        return List.of(
                new Block.Paragraph(
                        Text.of(
                                "The load is H = H₀ + kh (W + ΔH), V = V₀ + kh ΔV and M = M₀ + kh (W yG + ΔM). The wall moves when √((H / μ)² + (M / ψB)²) reaches V (1 − V / Vmax).",
                                "荷重は H = H₀ + kh (W + ΔH)、V = V₀ + kh ΔV、M = M₀ + kh (W yG + ΔM) です。√((H / μ)² + (M / ψB)²) が V (1 − V / Vmax) に達すると擁壁が動き始めます。")));
    }
}
