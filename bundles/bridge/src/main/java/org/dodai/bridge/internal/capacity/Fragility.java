package org.dodai.bridge.internal.capacity;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.seismic.Hazard;

/**
 * The failures of one design in one way, and the risk that follows.
 *
 * @param risk empty if no curve fits the counts
 */
record Fragility(List<Hazard.Stripe> stripes, Optional<Hazard.Risk> risk, Beta beta) {
    static Fragility of(List<Hazard.Stripe> stripes, Shocks shocks) {
        if (Hazard.obstacle(stripes).isPresent()) {
            return new Fragility(stripes, Optional.empty(), Beta.UNKNOWN);
        }
        Hazard.Risk risk = shocks.hazard().risk(stripes);
        return new Fragility(stripes, Optional.of(risk), shocks.beta(risk.annualRate(), risk.rateError()));
    }

    long failures() {
        return stripes.stream().mapToLong(Hazard.Stripe::failures).sum();
    }

    /** Says why there is no β. */
    Text obstacle() {
        return Hazard.obstacle(stripes).orElse(Text.of("The probability rounds to 0 or 1.", "破壊確率が数値上 0 か 1 になります。"));
    }
}
