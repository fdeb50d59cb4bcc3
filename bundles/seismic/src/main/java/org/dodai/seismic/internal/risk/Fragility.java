package org.dodai.seismic.internal.risk;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.dodai.api.Text;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;

/** A lognormal curve of the probability of failure against intensity. The dispersion is that of the logarithm. */
record Fragility(double median, double dispersion) {
    static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    double probability(double intensity) {
        return NORMAL.cumulativeProbability(Math.log(intensity / median) / dispersion);
    }

    Fields data() {
        return Fields.builder()
                .put("median", median)
                .put("dispersion", dispersion)
                .build();
    }

    Plot.Series series(double from, double to) {
        return new Plot.Series(
                Text.of("Lognormal curve", "対数正規型の曲線"),
                Plot.Style.LINE,
                IntStream.rangeClosed(0, 120)
                        .mapToDouble(i -> from + (to - from) * i / 120)
                        .mapToObj(x -> new Point(x, probability(x)))
                        .toList());
    }
}
