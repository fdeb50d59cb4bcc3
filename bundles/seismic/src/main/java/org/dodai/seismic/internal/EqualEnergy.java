package org.dodai.seismic.internal;

import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;

/** The equal-energy rule on a bilinear curve of seismic coefficient against displacement, in per cent of the height. */
record EqualEnergy(Quantity yieldDisplacement, Quantity ratio, Quantity ductility, Quantity displacement) {
    private static final Text SOURCE = Text.of("Sasaki et al., 4.4", "佐々木ほか 4.4");
    private static final Unit PERCENT = Unit.ONE.named("%");

    /**
     * Writes the rule.
     *
     * @param initialSlope K1, the seismic coefficient for each per cent of displacement
     * @param hardening r, the slope after yield over K1
     */
    static EqualEnergy of(Expr initialSlope, Expr yieldKh, Expr hardening, Expr kh) {
        Quantity atYield = Quantity.named("yield_displacement_percent", "d_y", PERCENT)
                .label("Displacement over height at yield", "降伏時の変位と壁高の比")
                .is(yieldKh.over(initialSlope));
        Quantity ratio = Quantity.named("demand_ratio", "R", Unit.ONE)
                .label("Seismic coefficient over that at yield", "設計水平震度と降伏震度の比")
                .is(kh.over(yieldKh));
        Expr one = Expr.constant(1);
        Expr excess = ratio.squared().minus(1);
        // The root of the quadratic, in the form that also holds at r = 0.
        Expr yielded = one.plus(excess.over(one.plus(Expr.sqrt(one.plus(hardening.times(excess))))));
        Quantity ductility = Quantity.named("ductility", "μ_d", Unit.ONE)
                .label("Displacement over that at yield", "応答塑性率")
                .clause(SOURCE)
                .is(Expr.when(ratio.above(one), yielded, ratio));
        Quantity displacement = Quantity.named("displacement_percent", "d", PERCENT)
                .label("Greatest displacement over height", "最大応答変位と壁高の比")
                .clause(SOURCE)
                .is(ductility.times(atYield));
        return new EqualEnergy(atYield, ratio, ductility, displacement);
    }
}
