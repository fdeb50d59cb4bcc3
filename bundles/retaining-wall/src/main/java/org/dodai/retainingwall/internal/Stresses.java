package org.dodai.retainingwall.internal;

import java.util.Locale;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.soil.Names;

/** Words the checks of stress of one member in one situation. */
record Stresses(Member member, Expr increase) {
    static final Unit MPA = Unit.base("MPa");

    static final Input<Variable> COMPRESSION = Input.variable(
                    "allowable_compression_mpa", "σ_ca", MPA, Range.above(0).to(50))
            .label("Allowable compression of the concrete", "コンクリートの許容圧縮応力度");
    static final Input<Variable> SHEAR = Input.variable(
                    "allowable_shear_mpa", "τ_a", MPA, Range.above(0).to(5))
            .label("Allowable mean shear of the concrete", "コンクリートの許容せん断応力度");

    /** A part of a wall. */
    enum Member {
        STEM,
        TOE,
        HEEL;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        Names names() {
            return new Names(key() + "_", key().substring(0, 1));
        }

        Text label() {
            return switch (this) {
                case STEM -> Text.of("Stem", "たて壁");
                case TOE -> Text.of("Toe", "つま先版");
                case HEEL -> Text.of("Heel", "かかと版");
            };
        }

        Text heading() {
            return Text.of("{0}: forces at the root", "{0}: 付け根の断面力", label());
        }

        Expr shear(Expr formula) {
            return names().of("shear_force", "S", Unit.KN_PER_M)
                    .label("Shear force at the root", "付け根のせん断力")
                    .is(formula);
        }

        Expr moment(Expr formula) {
            return names().of("moment", "M", Unit.KN_M_PER_M)
                    .label("Bending moment at the root", "付け根の曲げモーメント")
                    .is(formula);
        }
    }

    static Expr increase(Actions actions) {
        return actions.situation.getOr(Members.INCREASE, Expr.constant(actions.seismic ? 1.5 : 1));
    }

    Check compression(Expr stress, Values allowables) {
        return check(
                "compression",
                "σ_c",
                Text.of("compression in the concrete", "コンクリートの圧縮応力度"),
                stress,
                allowables.get(COMPRESSION));
    }

    Check shear(Expr force, Expr depth, Values allowables) {
        return check(
                "shear", "τ", Text.of("mean shear", "平均せん断応力度"), Expr.abs(force).over(depth), allowables.get(SHEAR));
    }

    /** Compares a stress in kPa with an allowable one in MPa. */
    Check check(String key, String symbol, Text what, Expr stress, Expr allowable) {
        Text label = Text.of("{0}: {1}", "{0}: {1}", member.label(), what);
        Expr demand = member.names()
                .of(key + "_mpa", symbol, MPA)
                .label(label.english(), label.japanese())
                .is(stress.over(Expr.constant(1000, Unit.KPA.per(MPA))));
        return Check.of(member.key() + "_" + key, label, increase.times(allowable), demand)
                .asAllowable()
                .clause(Text.of("Allowable stress, set in the case", "許容応力度（ケースでの指定）"));
    }
}
