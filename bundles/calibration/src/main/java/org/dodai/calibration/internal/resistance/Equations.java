package org.dodai.calibration.internal.resistance;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;

/** Hara's equations 7 and 8 in both directions, with several loads reduced to one of the same mean. */
final class Equations {
    private static final Quantity.Definition BETA =
            Quantity.named("beta", "β", Unit.ONE).label("Reliability index", "信頼性指標");
    private static final Quantity.Definition PHI =
            Quantity.named("phi", "φ", Unit.ONE).label("Resistance factor", "抵抗係数");
    private static final Expr ONE = Expr.constant(1);

    private final Expr biasR;
    private final Expr covR;
    private final Quantity gamma;
    private final Quantity biasS;
    private final Quantity covS;

    Equations(Member member, LoadCov form) {
        biasR = Variable.of("λ_R", Member.bias(member.resistance()));
        covR = Variable.of("V_R", Member.cov(member.resistance()));
        List<Expr> factors = new ArrayList<>();
        List<Expr> means = new ArrayList<>();
        List<Expr> variances = new ArrayList<>();
        for (Member.Load load : member.loads()) {
            int number = factors.size() + 1;
            Expr share = Variable.of("w_" + number, load.nominal() / member.nominalLoad());
            Expr mean = share.times(Variable.of("λ_" + number, Member.bias(load.effect())));
            Expr cov = Variable.of("V_" + number, Member.cov(load.effect()));
            factors.add(share.times(Variable.of("γ_" + number, load.factor())));
            means.add(mean);
            variances.add((form == LoadCov.WEIGHTED ? mean.times(cov) : cov).squared());
        }
        gamma = Quantity.named("load_factor", "γ", Unit.ONE)
                .label("Factor of the whole load", "荷重全体の荷重係数")
                .is(Expr.sum(factors));
        biasS = Quantity.named("load_bias", "λ_S", Unit.ONE)
                .label("Bias of the whole load", "荷重全体のバイアス")
                .is(Expr.sum(means));
        Expr root = Expr.sqrt(Expr.sum(variances));
        covS = Quantity.named("load_cov", "V_S", Unit.ONE)
                .label("COV of the whole load", "荷重全体の変動係数")
                .is(form == LoadCov.WEIGHTED ? root.over(biasS) : root);
    }

    double loadCov() {
        return covS.nominal();
    }

    /** Returns what the question seeks. */
    Quantity solve(Shape shape, Question question) {
        Expr given = Variable.of(question.seeksPhi() ? "β_T" : "φ", question.given());
        Quantity.Definition sought = question.seeksPhi() ? PHI : BETA;
        if (shape == Shape.NORMAL) {
            return sought.clause(Text.of("Hara, eq. 7", "原 式(7)"))
                    .is(question.seeksPhi() ? normalPhi(given) : normalBeta(given));
        }
        Expr spreadR = ONE.plus(covR.squared());
        Expr spreadS = ONE.plus(covS.squared());
        // The paper prints a quotient here; the variances of the logarithms add, so it is a product.
        Quantity zeta = Quantity.named("zeta", "ζ", Unit.ONE)
                .label("SD of ln(R/S)", "ln(R/S) の標準偏差")
                .is(Expr.sqrt(Expr.ln(spreadS.times(spreadR))));
        Quantity median = Quantity.named("median_ratio", "m", Unit.ONE)
                .label("Median of R/S at φ = 1", "φ = 1 のときの R/S の中央値")
                .is(gamma.times(biasR).over(biasS).times(Expr.sqrt(spreadS.over(spreadR))));
        return sought.clause(Text.of("Hara, eq. 8, its denominator corrected", "原 式(8)（分母の誤植を訂正）"))
                .is(
                        question.seeksPhi()
                                ? median.over(Expr.exp(given.times(zeta)))
                                : Expr.ln(median.over(given)).over(zeta));
    }

    private Expr normalBeta(Expr phi) {
        Quantity mean = Quantity.named("mean_resistance", "μ_R", Unit.ONE)
                .label("Mean resistance over the nominal load", "抵抗の平均値／荷重の公称値")
                .is(gamma.over(phi).times(biasR));
        return mean.minus(biasS)
                .over(Expr.sqrt(
                        covR.times(mean).squared().plus(covS.times(biasS).squared())));
    }

    /** The root of equation 7 at which the mean resistance exceeds the mean load. */
    private Expr normalPhi(Expr beta) {
        Quantity room = Quantity.named("room", "a", Unit.ONE)
                .label("Auxiliary term", "補助変数")
                .is(ONE.minus(beta.times(covR).squared()));
        Expr root = Expr.sqrt(covR.squared().plus(room.times(covS.squared())));
        return gamma.times(biasR).times(room).over(biasS.times(ONE.plus(beta.times(root))));
    }
}
