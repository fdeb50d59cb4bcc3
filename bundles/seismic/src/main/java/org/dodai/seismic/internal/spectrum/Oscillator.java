package org.dodai.seismic.internal.spectrum;

/**
 * The peaks of a damped oscillator that starts at rest, in m and m/s², by Nigam and Jennings (1969): exact for an
 * acceleration that is linear between samples.
 */
record Oscillator(double displacement, double pseudoAcceleration, double absoluteAcceleration) {
    private static final int STEPS_IN_PERIOD = 10;
    private static final double STILL_STRONG = 0.3;

    static Oscillator of(double[] ground, double dt, double period, double damping) {
        double pga = peakFrom(ground, 0);
        if (period == 0) {
            return new Oscillator(0, pga, pga);
        }
        int parts = (int) Math.ceil(STEPS_IN_PERIOD * dt / period - 1e-9);
        double step = dt / parts;
        double w = 2 * Math.PI / period;
        // A step is linear in the state and in the two accelerations, so four unit steps give its coefficients.
        double[] byU = advance(w, damping, step, 1, 0, 0, 0);
        double[] byV = advance(w, damping, step, 0, 1, 0, 0);
        double[] byFrom = advance(w, damping, step, 0, 0, 1, 0);
        double[] byTo = advance(w, damping, step, 0, 0, 0, 1);
        double u = 0;
        double v = 0;
        double peak = 0;
        double peakTotal = 0;
        // A record cut off while strong leaves the oscillator to peak later. After a quiet end, the drop to zero would
        // be a jolt of our own making.
        int swing = (int) Math.ceil(period / dt);
        int end = ground.length + (peakFrom(ground, ground.length - swing) > STILL_STRONG * pga ? swing : 0);
        for (int i = 1; i < end; i++) {
            double from = i < ground.length ? ground[i - 1] : 0;
            double rise = i < ground.length ? (ground[i] - from) / parts : 0;
            for (int k = 0; k < parts; k++) {
                double to = from + rise;
                double next = byU[0] * u + byV[0] * v + (byFrom[0] * from + byTo[0] * to);
                v = byU[1] * u + byV[1] * v + (byFrom[1] * from + byTo[1] * to);
                u = next;
                from = to;
                peak = Math.max(peak, Math.abs(u));
                peakTotal = Math.max(peakTotal, Math.abs(2 * damping * w * v + w * w * u));
            }
        }
        return new Oscillator(peak, w * w * peak, peakTotal);
    }

    private static double[] advance(double w, double h, double dt, double u, double v, double from, double to) {
        double wd = w * Math.sqrt(1 - h * h);
        double decay = Math.exp(-h * w * dt);
        double sin = Math.sin(wd * dt);
        double cos = Math.cos(wd * dt);
        double p1 = -(to - from) / (dt * w * w);
        double p0 = -from / (w * w) - 2 * h * p1 / w;
        double a = u - p0;
        double b = (v - p1 + h * w * a) / wd;
        return new double[] {
            decay * (a * cos + b * sin) + p0 + p1 * dt,
            decay * ((wd * b - h * w * a) * cos - (wd * a + h * w * b) * sin) + p1
        };
    }

    private static double peakFrom(double[] ground, int start) {
        double peak = 0;
        for (int i = Math.max(0, start); i < ground.length; i++) {
            peak = Math.max(peak, Math.abs(ground[i]));
        }
        return peak;
    }
}
