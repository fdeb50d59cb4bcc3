package org.dodai.calibration.internal.loads;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** Which value stands for the distribution of a service-life maximum. */
enum Representative implements Choice {
    AUTO,
    FRACTILE,
    MEAN;

    boolean isMean(boolean withEarthquake) {
        return this == MEAN || (this == AUTO && withEarthquake);
    }

    @Override
    public Text label() {
        return switch (this) {
            case AUTO -> Text.of("the fractile, or the mean with an earthquake", "非超過確率に対応する値（地震を含む場合は平均値）");
            case FRACTILE -> Text.of("the fractile", "非超過確率に対応する値");
            case MEAN -> Text.of("the mean", "平均値");
        };
    }
}
