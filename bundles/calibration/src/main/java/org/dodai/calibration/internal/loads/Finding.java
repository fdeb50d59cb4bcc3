package org.dodai.calibration.internal.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.dodai.api.result.Point;

/** What the lives say of one response. The first pass over them finds its representative value, the second the lives near it. */
final class Finding {
    static final double FAR_TAIL = 0.999;
    static final List<Double> FRACTILES = List.of(0.001, 0.05, 0.5, 0.95, 0.99, FAR_TAIL);

    private static final int BINS = 60;

    private final Plan plan;
    private final int index;
    private final Maxima maxima;
    private final Maxima turkstra;
    private final PriorityQueue<Life> near =
            new PriorityQueue<>(Comparator.comparingDouble(Life::distance).reversed());
    private final long[] bins = new long[BINS];
    private double representative;
    private double from;
    private double width;
    private long exceeding;

    /** A life by its maximum, with each load's intensity at that instant over its nominal value: Hara's equation 3. */
    record Life(double distance, double maximum, List<Double> factors) {}

    Finding(Plan plan, int index) {
        this.plan = plan;
        this.index = index;
        maxima = new Maxima(plan, FRACTILES);
        turkstra = new Maxima(plan, List.of());
    }

    void firstPass(Lives lives) {
        maxima.add(lives.maximum[index]);
        turkstra.add(lives.turkstra[index]);
    }

    void endFirstPass() {
        representative = maxima.representative(response().byMean());
        from = maxima.quantile(FRACTILES.get(0));
        width = (maxima.quantile(FAR_TAIL) - from) / BINS;
    }

    void secondPass(Lives lives) {
        for (int i = 0; i < lives.count; i++) {
            double maximum = lives.maximum[index][i];
            double bin = (maximum - from) / width;
            if (bin >= 0 && bin < BINS) {
                bins[(int) bin]++;
            }
            exceeding += maximum > representative ? 1 : 0;
            double distance = Math.abs(maximum - representative);
            if (near.size() < plan.livesNear() || distance < near.element().distance()) {
                List<Double> factors = new ArrayList<>();
                for (Load load : plan.loads()) {
                    factors.add(lives.intensity[index][factors.size()][i] / load.nominal());
                }
                near.add(new Life(distance, maximum, factors));
                if (near.size() > plan.livesNear()) {
                    near.remove();
                }
            }
        }
    }

    Response response() {
        return plan.responses().get(index);
    }

    Maxima maxima() {
        return maxima;
    }

    double representative() {
        return representative;
    }

    /** Returns the share of the lives whose maximum is above the representative value. */
    double exceedance() {
        return exceeding / (double) plan.samples();
    }

    double turkstra() {
        return turkstra.representative(response().byMean());
    }

    List<Life> near() {
        return List.copyOf(near);
    }

    DoubleSummaryStatistics nearMaxima() {
        return near.stream().mapToDouble(Life::maximum).summaryStatistics();
    }

    /** The mean is the provisional factor. */
    DescriptiveStatistics factor(int load) {
        return new DescriptiveStatistics(
                near.stream().mapToDouble(life -> life.factors().get(load)).toArray());
    }

    /** Returns the density of the maximum, which is empty if it has no scatter. */
    List<Point> density() {
        return IntStream.range(0, width > 0 ? BINS : 0)
                .mapToObj(bin -> new Point(from + (bin + 0.5) * width, bins[bin] / (width * plan.samples())))
                .toList();
    }
}
