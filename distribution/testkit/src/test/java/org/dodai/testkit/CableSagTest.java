package org.dodai.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Kernel;
import org.junit.jupiter.api.Test;

/** The kernel that docs/plugins.md shows. */
class CableSagTest {
    /** The sag of a hanging cable, from its span and its length. */
    record CableSag() implements Kernel {
        @Override
        public Text name() {
            return Text.of("catenary", "懸垂線");
        }

        @Override
        public List<Unit> outputs() {
            return List.of(Unit.M);
        }

        @Override
        public void evaluate(double[] arguments, double[] outputs) {
            double span = arguments[0];
            double ratio = arguments[1] / span;
            if (!(ratio > 1 && ratio < 100)) {
                return; // The sag stays undefined.
            }
            double x = 10;
            for (int i = 0; i < 60; i++) {
                x -= (Math.sinh(x) - ratio * x) / (Math.cosh(x) - ratio);
            }
            outputs[0] = span * (Math.cosh(x) - 1) / (2 * x);
        }
    }

    /** The curve y = 10 cosh(x / 10), from −10 to 10. */
    @Test
    void givesTheSagOfAKnownCatenaryAndNoneForACableThatIsTooShort() {
        assertThat(sag(20, 20 * Math.sinh(1))).isCloseTo(10 * (Math.cosh(1) - 1), within(1e-12));
        assertThat(sag(20, 19)).isNaN();
    }

    private static double sag(double across, double along) {
        Expr span = Expr.constant(across, Unit.M);
        Expr length = Expr.constant(along, Unit.M);
        Expr sag = new CableSag().call(List.of(span, length)).get(0);
        return sag.nominal();
    }
}
