package org.dodai.bridge.internal.section;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre points on 0 to 1. Ten of them on each smooth branch of a stress law match thousands of equal strips. */
final class Gauss {
    static final int POINTS = 10;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(POINTS, 0, 1);

    private Gauss() {}

    static double point(int index) {
        return RULE.getPoint(index);
    }

    static double weight(int index) {
        return RULE.getWeight(index);
    }
}
