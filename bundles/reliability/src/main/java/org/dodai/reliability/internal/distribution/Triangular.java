package org.dodai.reliability.internal.distribution;

/** The triangular distribution. Its upper tail is the lower tail of its mirror image. */
public record Triangular(double min, double mode, double max) implements Marginal {
    @Override
    public double mean() {
        return (min + mode + max) / 3;
    }

    @Override
    public double sd() {
        double left = mode - min;
        double right = max - mode;
        return Math.sqrt((left * left + left * right + right * right) / 18);
    }

    @Override
    public double density(double x) {
        if (x < min || x > max) {
            return 0;
        }
        double side = x < mode ? (x - min) / (mode - min) : (max - x) / (max - mode);
        return 2 / (max - min) * (x == mode ? 1 : side);
    }

    @Override
    public double cdf(double x) {
        return probability(x - min, mode - min);
    }

    @Override
    public double survival(double x) {
        return probability(max - x, max - mode);
    }

    @Override
    public double quantile(double p) {
        return min + distance(p, mode - min);
    }

    @Override
    public double inverseSurvival(double p) {
        return max - distance(p, max - mode);
    }

    /** The probability within a distance of one end, the peak being at the given distance from that end. */
    private double probability(double distance, double peak) {
        double width = max - min;
        if (distance <= 0 || distance >= width) {
            return distance <= 0 ? 0 : 1;
        }
        if (distance <= peak) {
            return distance * distance / (width * peak);
        }
        double past = distance - peak;
        return (peak + past * (2 - past / (width - peak))) / width;
    }

    private double distance(double p, double peak) {
        double width = max - min;
        double excess = p * width - peak;
        if (excess <= 0) {
            return Math.sqrt(p * width * peak);
        }
        return peak + excess / (1 + Math.sqrt(Math.max(0, 1 - excess / (width - peak))));
    }
}
