package org.dodai.pile.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dodai.api.Numbers;
import org.dodai.api.Text;

/** The mean and COV of measured over calculated resistance. */
public record Scatter(double bias, Optional<Double> cov, Optional<Long> tests) {
    public Text describe() {
        List<Text> parts = new ArrayList<>(List.of(Text.of("mean {0}", "平均 {0}", Numbers.brief(bias, 3))));
        cov.ifPresent(value -> parts.add(Text.of("COV {0}", "変動係数 {0}", Numbers.brief(value, 3))));
        tests.ifPresent(count -> parts.add(Text.of("{0} tests", "試験数 {0}", count)));
        return Text.list(parts);
    }
}
