package org.dodai.calibration.internal.sizing;

import java.util.Optional;
import org.dodai.api.Text;

/**
 * One size that was tried.
 *
 * @param margin zero or more where the size will do
 * @param outcome what was found there; empty if the size could not be judged
 * @param obstacle why it could not
 */
public record Trial<T>(double size, double margin, Optional<T> outcome, Text obstacle) {
    public static <T> Trial<T> of(double size, double margin, T outcome) {
        return new Trial<>(
                size, Double.isNaN(margin) ? Double.NEGATIVE_INFINITY : margin, Optional.of(outcome), Text.EMPTY);
    }

    public static <T> Trial<T> blocked(double size, Text obstacle) {
        return new Trial<>(size, Double.NEGATIVE_INFINITY, Optional.empty(), obstacle);
    }

    public boolean passes() {
        return margin >= 0;
    }

    public T get() {
        return outcome.orElseThrow();
    }
}
