package org.dodai.calibration.internal.combination;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.calibration.internal.sizing.DesignValue;

/** The arithmetic that turns the design points of the load cases into one set of factors. */
final class CombinationFactors {
    private static final double NONLINEAR = 1e-4;

    private final List<LoadCase> cases;
    private final Map<String, Double> governing = new LinkedHashMap<>();

    CombinationFactors(List<LoadCase> cases) {
        this.cases = cases;
        for (DesignValue each : cases.get(0).values()) {
            String name = each.variable().name();
            // A variable load's factor comes from the case that it leads; where it accompanies, it may be absent.
            Optional<LoadCase> led =
                    cases.stream().filter(in -> in.leading().equals(name)).findFirst();
            DesignValue first = led.map(in -> in.value(name)).orElse(each);
            if (first.value() == 0 && first.variable().nominal() == 0) {
                continue;
            }
            if (!(first.factor() > 0)) {
                throw new InputException(Text.of(
                        "no factor takes the nominal value of {0}, {1}, to its design value, {2}.",
                        "{0} の公称値 {1} を設計値 {2} にする係数はありません。",
                        name,
                        first.variable().nominal(),
                        first.value()));
            }
            // Whichever way a variable leaves its median towards failure, the furthest of the cases is the safe one.
            DoubleSummaryStatistics factors = led.map(List::of).orElse(cases).stream()
                    .mapToDouble(in -> in.value(name).factor())
                    .summaryStatistics();
            governing.put(
                    name, Math.abs(first.value()) > Math.abs(first.median()) ? factors.getMax() : factors.getMin());
        }
    }

    /** Returns each variable load's factor where it leads, and the most severe factor of each other variable. */
    Map<String, Double> governing() {
        return governing;
    }

    /** Returns a load's design value in one case over its design value where it leads. */
    double psi(LoadCase in, LoadCase of) {
        return in.value(of.leading()).value() / of.value(of.leading()).value();
    }

    Map<String, Double> byCoefficients() {
        Map<String, Double> psi = new LinkedHashMap<>();
        for (LoadCase of : cases) {
            psi.put(
                    of.leading(),
                    cases.stream()
                            .filter(in -> !in.leading().equals(of.leading()))
                            .mapToDouble(in -> psi(in, of))
                            .max()
                            .orElseThrow());
        }
        return psi;
    }

    /** Returns the one ψ for each load that keeps every case on its limit state; empty unless the margin is linear in the loads. */
    Optional<Map<String, Double>> byMatrix() {
        int count = cases.size();
        double[][] effects = new double[count][count];
        double[] room = new double[count];
        for (int i = 0; i < count; i++) {
            LoadCase in = cases.get(i);
            PointEvaluator margin = DesignValue.evaluator(List.of(in.check().margin()), in.variables());
            double[] point = DesignValue.point(in.index(), in.variables());
            margin.evaluate(point);
            double[] slopes = margin.gradient(0);
            double[] alone = point.clone();
            double linear = 0;
            for (int j = 0; j < count; j++) {
                int load = in.position(cases.get(j).leading());
                if (j != i) {
                    effects[i][j] = -slopes[load]
                            * cases.get(j).value(cases.get(j).leading()).value();
                    linear -= slopes[load] * point[load];
                    alone[load] = 0;
                }
            }
            room[i] = margin.evaluate(alone)[0];
            if (!(Math.abs(room[i] - margin.evaluate(point)[0] - linear) <= NONLINEAR * Math.abs(linear))) {
                return Optional.empty();
            }
        }
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(effects), Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector solution = solver.solve(new ArrayRealVector(room));
        Map<String, Double> psi = new LinkedHashMap<>();
        cases.forEach(each -> psi.put(each.leading(), solution.getEntry(psi.size())));
        return Optional.of(psi);
    }
}
