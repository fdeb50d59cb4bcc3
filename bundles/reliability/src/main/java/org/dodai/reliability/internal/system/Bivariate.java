package org.dodai.reliability.internal.system;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.search.Plane;

/** The probability of two half-spaces at once. */
final class Bivariate {
    private static final int PANELS = 32;

    private final GaussIntegrator rule = new GaussIntegratorFactory().legendre(12, 0, 1);

    /** Integrates over the correlation from 0, or for a negative one from −1, so that no terms cancel. */
    double both(Plane first, Plane second) {
        double a = first.beta();
        double b = second.beta();
        double rho = Vectors.dot(first.alpha(), second.alpha());
        if (rho > 1 - 1e-14) {
            return Phi.tail(Math.max(a, b));
        }
        double start = rho >= 0 ? Phi.tail(a) * Phi.tail(b) : Phi.between(a, -b);
        double from = rho >= 0 ? 0 : -Math.PI / 2;
        double width = (Math.asin(Math.max(-1, rho)) - from) / PANELS;
        double sum = 0;
        for (int panel = 0; panel < PANELS && width > 1e-9; panel++) {
            double left = from + panel * width;
            sum += rule.integrate(share -> {
                double t = left + share * width;
                double lean = (a - b * Math.sin(t)) / Math.cos(t);
                return Math.exp(-(lean * lean + b * b) / 2);
            });
        }
        return start + sum * width / (2 * Math.PI);
    }
}
