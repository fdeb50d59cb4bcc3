package org.dodai.seismic.internal.record;

import java.util.Arrays;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.seismic.Accelerogram;

/** The peak and the mean of the ground's velocity in m/s, integrated with no filter once the mean acceleration is removed. */
public record Velocity(double peak, double mean) {
    public static Velocity of(Accelerogram motion) {
        double offset = Arrays.stream(motion.toArray()).average().orElseThrow();
        double velocity = 0;
        double peak = 0;
        double sum = 0;
        for (int i = 1; i < motion.size(); i++) {
            velocity += ((motion.at(i - 1) + motion.at(i)) / 2 - offset) * motion.dt();
            peak = Math.max(peak, Math.abs(velocity));
            sum += velocity;
        }
        return new Velocity(peak, sum / motion.size());
    }

    /** The ground's true velocity averages almost nothing, so a large mean is a drifting baseline. */
    public Optional<Text> caution() {
        return Math.abs(mean) > 0.1 * peak
                ? Optional.of(Text.of(
                        "the velocity drifts (its mean is {0}% of its peak), so the PGV is unreliable. Use a baseline-corrected record.",
                        "速度波形がドリフトしており（平均値が最大値の {0}%）、PGV は信頼できません。基線補正済みの記録を用いてください。",
                        Math.round(100 * Math.abs(mean) / peak)))
                : Optional.empty();
    }
}
