package org.dodai.calibration.internal.sizing;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.probability.Reliability;

/**
 * The β of one design: that of its weakest check, or of all its checks as a series system.
 *
 * @param check the check that has the design point
 * @param beta a bound where a simulation saw no failure, or nothing else; NaN where there is not even that
 */
public record Index(String check, double beta, Reliability.Assessment assessment, List<Text> warnings) {
    public boolean isEstimate() {
        return Double.isFinite(assessment.estimate().beta());
    }

    public boolean isSampled() {
        return assessment.estimate().interval().isPresent();
    }

    /** Says why there is no estimate. */
    public Text obstacle() {
        return warnings.stream().reduce(Text.of("there is no β.", "β が求まりません。"), Text::then);
    }
}
