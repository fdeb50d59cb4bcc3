package org.dodai.calibration.internal.bias;

import java.util.Locale;
import org.dodai.api.Text;

/** A distribution that is normal on some scale. */
enum Family {
    NORMAL,
    LOGNORMAL;

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text label() {
        return this == NORMAL ? Text.of("normal", "正規分布") : Text.of("lognormal", "対数正規分布");
    }

    double scaled(double bias) {
        return this == NORMAL ? bias : Math.log(bias);
    }

    double unscaled(double value) {
        return this == NORMAL ? value : Math.exp(value);
    }

    Sample scaled(Sample sample) {
        return this == NORMAL ? sample : sample.logarithms();
    }
}
