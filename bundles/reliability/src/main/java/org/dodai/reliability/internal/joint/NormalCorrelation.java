package org.dodai.reliability.internal.joint;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.probability.Correlation;
import org.dodai.reliability.internal.distribution.Lognormal;
import org.dodai.reliability.internal.distribution.Marginal;
import org.dodai.reliability.internal.distribution.Normal;
import org.jspecify.annotations.Nullable;

/**
 * Finds the correlation ρ₀ of two normal images that gives the variables themselves a wanted Pearson coefficient.
 *
 * <p>By Mehler's formula the coefficient is Σ aₖ bₖ ρ₀ᵏ, where a and b are the Hermite coefficients of the two standardised
 * variables. That is Nataf's double integral at the cost of two single ones.
 */
final class NormalCorrelation {
    private static final int NODES = 96;
    private static final int TERMS = 64;

    private final Map<Marginal, double[]> expansions = new HashMap<>();
    private @Nullable GaussIntegrator rule;

    /** Throws the input error for a coefficient that these two distributions cannot have. */
    double solve(Marginal first, Marginal second, Correlation wanted) {
        DoubleUnaryOperator pearson = pearson(first, second);
        double least = pearson.applyAsDouble(-1);
        double most = pearson.applyAsDouble(1);
        if (!(least < wanted.pearson() && wanted.pearson() < most)) {
            throw new InputException(
                    wanted.location(),
                    Text.of(
                            "a correlation of {0} between {1} and {2} cannot be reached; with their distributions it must lie"
                                    + " between {3} and {4}.",
                            "{1} と {2} の相関係数 {0} は実現できません。これらの分布でとり得る範囲は {3}～{4} です。",
                            wanted.pearson(),
                            wanted.first(),
                            wanted.second(),
                            Numbers.brief(least, 4),
                            Numbers.brief(most, 4)));
        }
        return new BrentSolver(1e-15, 1e-15, 1e-16)
                .solve(200, rho -> pearson.applyAsDouble(rho) - wanted.pearson(), -1, 1);
    }

    private DoubleUnaryOperator pearson(Marginal first, Marginal second) {
        if (first instanceof Lognormal a && second instanceof Lognormal b) {
            return rho -> Math.expm1(rho * a.zeta() * b.zeta()) / (a.sd() / a.mean() * b.sd() / b.mean());
        }
        double[] a = expansions.computeIfAbsent(first, this::expansion);
        double[] b = expansions.computeIfAbsent(second, this::expansion);
        return rho -> {
            double sum = 0;
            for (int k = TERMS; k >= 1; k--) {
                sum = (sum + a[k] * b[k]) * rho;
            }
            return sum;
        };
    }

    private double[] expansion(Marginal marginal) {
        double[] coefficients = new double[TERMS + 1];
        if (marginal instanceof Normal) {
            coefficients[1] = 1;
        } else if (marginal instanceof Lognormal lognormal) {
            double term = lognormal.mean() / lognormal.sd();
            for (int k = 1; k <= TERMS; k++) {
                term *= lognormal.zeta() / Math.sqrt(k);
                coefficients[k] = term;
            }
        } else {
            integrate(marginal, coefficients);
        }
        return coefficients;
    }

    private void integrate(Marginal marginal, double[] coefficients) {
        if (rule == null) {
            rule = new GaussIntegratorFactory().hermite(NODES);
        }
        for (int i = 0; i < NODES; i++) {
            double z = Math.sqrt(2) * rule.getPoint(i);
            double weighted =
                    rule.getWeight(i) / Math.sqrt(Math.PI) * (marginal.fromNormal(z) - marginal.mean()) / marginal.sd();
            double previous = 1;
            double hermite = z;
            for (int k = 1; k <= TERMS; k++) {
                coefficients[k] += weighted * hermite;
                double next = (z * hermite - Math.sqrt(k) * previous) / Math.sqrt(k + 1.0);
                previous = hermite;
                hermite = next;
            }
        }
    }
}
