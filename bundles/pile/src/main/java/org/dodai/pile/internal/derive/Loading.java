package org.dodai.pile.internal.derive;

import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;

/**
 * The long-term load of steps 4 and 5: on average the allowable resistance itself, the formula over the safety factor, as
 * Matsui and others assumed. Each β is NaN where the formula gives nothing at all.
 */
record Loading(double safetyFactor, double cov) {
    private static final Text PAPER = Text.of("Ogura, Hino and Karkee", "小椋・日野・Karkee");

    double mean(Trial trial) {
        return trial.mean() / safetyFactor;
    }

    /** Equation 4, with the scatter of the measured resistances themselves. */
    Quantity lognormal(Trial trial) {
        return equation4(
                beta("β", "section 3, equation 4", "第 3 章 式 (4)").label("β, lognormal", "β（対数正規分布）"),
                trial.resistance().mean(),
                trial.resistance().cov(),
                mean(trial));
    }

    /** Equation 3. */
    Quantity normal(Trial trial) {
        Expr load = term("μ_S", positive(mean(trial)));
        return beta("β_n", "section 3, equation 3", "第 3 章 式 (3)")
                .label("β, normal, for reference", "β（正規分布、参考値）")
                .is(term("μ_R", trial.resistance().mean())
                        .minus(load)
                        .over(Expr.sqrt(term("σ_R", trial.resistance().sd())
                                .squared()
                                .plus(term("σ_S", cov * mean(trial)).squared()))));
    }

    /** Equation 4 on the ratios of resistance to x. */
    Quantity fromSlopes(Trial trial) {
        return fromSlopes(Summary.of(OriginSlope.ratios(trial.component().points())), trial.meanSlope());
    }

    Quantity fromSlopes(Summary measured, double formulaSlope) {
        return equation4(
                beta("β_a", "section 5.5", "5.5 節").label("β from the slopes y/x", "勾配 y/x による β"),
                measured.mean(),
                measured.cov(),
                formulaSlope / safetyFactor);
    }

    /** Equation 4 with only the scatter that the regression leaves, which meets the objection of section 5.5. */
    Quantity fromScatter(Trial trial) {
        return equation4(
                Quantity.named("beta", "β_e", Unit.ONE)
                        .label("β from the scatter about the regression", "回帰直線まわりのばらつきによる β"),
                trial.resistance().mean(),
                trial.component().residualSd() / trial.resistance().mean(),
                mean(trial));
    }

    /** Equation 4 on the ratios of measured to calculated capacity. */
    Quantity ofPiles(Summary ratios) {
        return equation4(
                Quantity.named("beta", "β", Unit.ONE).label("β of a whole pile, from Ru/Ruc", "Ru/Ruc による杭全体の β"),
                ratios.mean(),
                ratios.cov(),
                1 / safetyFactor);
    }

    private Quantity equation4(Quantity.Definition beta, double resistance, double resistanceCov, double load) {
        return beta.is(Expr.ln(term("μ_R", resistance).over(term("μ_S", positive(load))))
                .over(Expr.sqrt(term("V_R", resistanceCov)
                        .squared()
                        .plus(term("V_S", cov).squared()))));
    }

    private static Quantity.Definition beta(String symbol, String english, String japanese) {
        return Quantity.named("beta", symbol, Unit.ONE)
                .clause(Text.of("{0}, {1}", "{0} {1}", PAPER, Text.of(english, japanese)));
    }

    /** A quantity, not a variable, so that the sheet rounds it. */
    private static Expr term(String symbol, double value) {
        return Quantity.named("term", symbol, Unit.ONE).is(Expr.constant(value));
    }

    private static double positive(double load) {
        return load > 0 ? load : Double.NaN;
    }
}
