package org.dodai.reliability.internal.family;

import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;
import org.dodai.reliability.internal.distribution.Triangular;
import org.osgi.service.component.annotations.Component;

/** {@code dist: triangular}. */
@Component(service = DistributionFamily.class)
public final class TriangularFamily extends Family {
    private static final Input<Double> MODE = Input.number("mode", Unit.ONE, Range.ANY)
            .label("Most likely value", "最頻値")
            .optional();

    public TriangularFamily() {
        super("triangular", "Triangular, by min, mode and max, or symmetric by its moments", "三角分布");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(MIN, MODE, MAX);
    }

    @Override
    public Distribution create(Moments moments, Values inputs) {
        if (!givenByShape(moments, inputs, List.of(MIN, MODE, MAX))) {
            double mean = moments.requireMean();
            double half = Math.sqrt(6) * moments.requireSd();
            return new Triangular(mean - half, mean, mean + half);
        }
        Triangular triangle = new Triangular(inputs.get(MIN), inputs.get(MODE), inputs.get(MAX));
        requireOrdered(triangle.min(), triangle.max());
        if (triangle.mode() < triangle.min() || triangle.mode() > triangle.max()) {
            throw new InputException(Text.of(
                    "mode ({0}) must lie from min to max.", "mode（{0}）は min 以上 max 以下にしてください。", triangle.mode()));
        }
        return triangle;
    }
}
