package org.dodai.retainingwall.internal;

import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Situation;
import org.dodai.retainingwall.internal.Stresses.Member;
import org.dodai.soil.Resultant;

/** The stem and toe of a plain concrete wall, as uncracked elastic sections. */
record PlainMembers(Stem stem, Values inputs) implements Members {
    private static final Input<Variable> TENSION = Input.variable(
                    "allowable_tension_mpa",
                    "σ_ta",
                    Stresses.MPA,
                    Range.above(0).to(5))
            .label("Allowable tension of the concrete", "コンクリートの許容引張応力度")
            .example(0.225);
    static final Input<Values> INPUT = Input.group(
                    "members", Stresses.COMPRESSION.example(4.5), TENSION, Stresses.SHEAR.example(0.33))
            .label("Stresses at the roots of the stem and toe", "たて壁・つま先版の付け根の応力度照査")
            .optional();

    @Override
    public void addTo(Situation.Builder builder, Wall wall, Actions actions, Loads loads) {
        SlabLoads parts = new SlabLoads(stem, wall, actions, loads);
        Expr increase = Stresses.increase(actions);
        Loads onStem = parts.stem(loads.wallFriction);
        Resultant root = onStem.resultant;
        Expr shear = Member.STEM.shear(root.horizontal());
        Expr moment = Member.STEM.moment(root.vertical().times(root.eccentricity()));
        builder.step(Member.STEM.heading(), shear, moment);
        Expr thickness = stem.root().minus(stem.toe());
        check(
                builder,
                new Stresses(Member.STEM, increase),
                new SlabLoads.Forces(shear, moment),
                Optional.of(root.vertical().over(thickness)),
                thickness);
        if (stem.toe().nominal() > Body.ROUNDING) {
            SlabLoads.Forces toe = parts.toe();
            builder.step(Member.TOE.heading(), toe.shear(), toe.moment());
            check(builder, new Stresses(Member.TOE, increase), toe, Optional.empty(), stem.slab());
        }
    }

    private void check(
            Situation.Builder builder, Stresses stresses, SlabLoads.Forces forces, Optional<Expr> axial, Expr depth) {
        Expr bending = Expr.abs(forces.moment()).times(6).over(depth.squared());
        builder.check(stresses.compression(axial.map(bending::plus).orElse(bending), inputs))
                .check(stresses.check(
                        "tension",
                        "σ_t",
                        Text.of("tension in the concrete", "コンクリートの引張応力度"),
                        axial.map(bending::minus).orElse(bending),
                        inputs.get(TENSION)))
                .check(stresses.shear(forces.shear(), depth, inputs));
    }
}
