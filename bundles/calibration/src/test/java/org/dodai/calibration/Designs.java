package org.dodai.calibration;

import java.nio.file.Path;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.calibration.internal.code.CalibrateAnalysis;
import org.dodai.calibration.internal.combination.CombinationAnalysis;
import org.dodai.calibration.internal.design.DesignAnalysis;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.formula.internal.FormulaStructure;
import org.dodai.reliability.internal.Components;
import org.dodai.retainingwall.internal.GravityWall;

/** The engine and the cases that the tests of sizing and code calibration share. */
final class Designs {
    static final Engine ENGINE = Engine.of(Components.with(
            new FormulaStructure(),
            new GravityWall(),
            new DesignAnalysis(Components.reliability()),
            new CalibrateAnalysis(Components.reliability()),
            new CombinationAnalysis(Components.reliability())));

    /** Both sides are lognormal, so β has the closed form of {@link #beta}. */
    static final Case LOGNORMAL = Case.of("lognormal", """
            dodai: 1
            structure:
              type: formula
              variables:
                z: 1
                R: {dist: lognormal, mean: 1, cov: 0.2}
                S: {dist: lognormal, mean: 1, cov: 0.3}
              checks:
                strength: {capacity: z * R, demand: S, required: 2}
            """);

    private Designs() {}

    static double beta(double size, double loadCov) {
        return (Math.log(size) + shift(loadCov)) / spread(loadCov);
    }

    static double shift(double loadCov) {
        return (Math.log1p(loadCov * loadCov) - Math.log1p(0.04)) / 2;
    }

    static double spread(double loadCov) {
        return Math.sqrt(Math.log1p(loadCov * loadCov) + Math.log1p(0.04));
    }

    static Case example(String name) {
        return Case.of(Path.of(System.getProperty("dodai.root"), "examples", name + ".yaml"));
    }

    /** Runs a case with one analysis in place of its own. */
    static Report run(Case input, String type, String options) {
        return ENGINE.run(input.with("analyses", "{" + type + ": {" + options + "}}"));
    }

    static Value result(Report report, String name) {
        return report.data().at("results", name).orElseThrow();
    }
}
