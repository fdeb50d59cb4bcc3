package org.dodai.bridge.internal.pier;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.bridge.internal.section.Hoops;
import org.dodai.bridge.internal.section.Layout;
import org.dodai.bridge.internal.section.Materials;
import org.dodai.bridge.internal.section.MomentCurvature;
import org.dodai.bridge.internal.section.Motion;
import org.dodai.bridge.internal.section.Section;
import org.dodai.bridge.internal.section.Trilinear;

/** Says why a pier has no result, or where it lies outside the range of the formulas. */
final class PierCautions {
    private static final double BREAKING_STRAIN = 0.1;

    private final List<Text> found = new ArrayList<>();

    private PierCautions() {}

    static List<Text> of(PierFormulas formulas) {
        PierCautions cautions = new PierCautions();
        Pier pier = formulas.pier.nominal();
        if (formulas.skeleton().isDefined()) {
            cautions.ofFlexure(formulas, pier.section().layout());
        } else {
            cautions.found.add(undefined(pier, formulas.motion));
        }
        cautions.ofRange(pier);
        cautions.ofHoops(pier.section().hoops(), pier.section().layout());
        return cautions.found;
    }

    private static Text undefined(Pier pier, Motion motion) {
        if (MomentCurvature.of(pier.section(), pier.axialForce(), motion)
                        .firstYield()
                        .exists()
                && axialRatio(pier) < 0.1) {
            return Text.of(
                    "The concrete never reaches its ultimate strain, since the bars in compression alone balance those in tension. The pier has no ultimate state by this method, and its checks are undefined.",
                    "圧縮鉄筋だけで引張鉄筋と釣り合い、コンクリートが終局ひずみに達しません。この方法では終局状態が定まらず、照査できません。");
        }
        return Text.of(
                "The concrete crushes before the steel yields, under an axial force of {0} σck A. The pier has no yield point and no ductility, and its checks are undefined. Enlarge the section or add hoops.",
                "軸力が {0} σck A であり、鉄筋が降伏する前にコンクリートが圧壊します。降伏点もじん性も定まらず、照査できません。断面を大きくするか、帯鉄筋を増やしてください。",
                Numbers.brief(axialRatio(pier), 2));
    }

    private void ofFlexure(PierFormulas formulas, Layout layout) {
        Trilinear points = formulas.skeleton();
        warnIf(
                points.ultimate().moment() < points.yield().moment(),
                Text.of(
                        "The ultimate moment is below that at first yield, because the crushed cover is thick or the axial force is high. Shear and the foundation then meet a force above Pu.",
                        "圧壊するかぶりが厚いか軸力が大きいため、終局モーメントが初降伏モーメントを下回ります。せん断や基礎には Pu を超える力が作用します。"));
        warnIf(
                points.cracking().moment() >= points.yield().moment(),
                Text.of(
                        "The cracking moment exceeds that at first yield: there is so little steel that the pier is brittle.",
                        "ひび割れモーメントが初降伏モーメントを上回ります。鉄筋量が少なく、ぜい性的に破壊します。"));
        warnIf(
                formulas.ultimateDisplacement().nominal()
                        < formulas.yieldDisplacement().nominal(),
                Text.of(
                        "The ultimate displacement is below the yield displacement, so no ductility is allowed.",
                        "終局変位が降伏変位を下回るため、塑性変形を見込みません。"));
        double stretch =
                2 * layout.barReach() * points.ultimate().curvature() - formulas.flexure.ultimateStrain.nominal();
        warnIf(
                stretch > BREAKING_STRAIN,
                Text.of(
                        "At the ultimate state the bars stretch by {0}%. They may break or buckle sooner, which the 2002 edition does not check, so the ductility may be too high.",
                        "終局時の鉄筋の伸びが {0}% になります。2002 年版では照査しない破断や座屈が先行し、じん性を過大評価するおそれがあります。",
                        Numbers.brief(100 * stretch, 3)));
    }

    private void ofRange(Pier pier) {
        Section section = pier.section();
        Materials materials = section.materials();
        warnIf(
                materials.concreteStrength() < 21 || materials.concreteStrength() > 40,
                Text.of(
                        "Concrete of {0} MPa is outside the tables, which cover 21 to 40 MPa for shear. Their end values are used unless constants gives others.",
                        "コンクリート強度 {0} MPa は表の範囲（せん断は 21～40 MPa）の外です。constants で指定しない限り、表の端の値を用います。",
                        materials.concreteStrength()));
        warnIf(
                materials.hoopYield() > 490,
                Text.of(
                        "Hoops of {0} MPa may not yield before the concrete fails, so confinement and shear may be too high.",
                        "降伏点 {0} MPa の帯鉄筋はコンクリートの破壊までに降伏せず、横拘束効果とせん断耐力を過大評価するおそれがあります。", materials.hoopYield()));
        warnIf(
                section.steelRatio() < 0.005 || section.steelRatio() > 0.06,
                Text.of(
                        "The main steel is {0}% of the section, outside the usual 0.5 to 6%.",
                        "軸方向鉄筋比 {0}% は通常の範囲 0.5～6% の外です。", Numbers.brief(100 * section.steelRatio(), 3)));
        warnIf(
                axialRatio(pier) > 0.2,
                Text.of(
                        "The axial force is {0} σck A. The formulas are meant for piers, with up to about 0.2.",
                        "軸力が {0} σck A です。算定式は 0.2 程度までの橋脚を対象としています。", Numbers.brief(axialRatio(pier), 2)));
        double slenderness = pier.height() / section.layout().depth();
        warnIf(
                slenderness < 2.5,
                Text.of(
                        "The pier is only {0} depths high. Below 2.5, plane sections and the plastic hinge describe it poorly, and arch action in shear is not counted.",
                        "橋脚の高さが断面高さの {0} 倍です。2.5 倍未満では平面保持と塑性ヒンジの仮定が成り立ちにくく、ディープビーム効果も見込んでいません。",
                        Numbers.brief(slenderness, 3)));
    }

    private void ofHoops(Hoops hoops, Layout layout) {
        warnIf(
                hoops.ratio() >= Hoops.MOST_RATIO,
                Text.of(
                        "Hoops beyond a volumetric ratio of 0.018 count for shear, but not for confinement.",
                        "体積比 0.018 を超える帯鉄筋は、せん断には見込みますが横拘束には見込みません。"));
        warnIf(
                hoops.area() > 0 && hoops.spacing() > layout.shearDepth() / 2,
                Text.of(
                        "Hoops {0} m apart, over half the effective depth, may miss a shear crack and confine little.",
                        "帯鉄筋の間隔 {0} m は有効高の 1/2 を超え、せん断ひび割れと交差せず横拘束効果も小さいおそれがあります。", hoops.spacing()));
        double core = layout.leastSize() - 2 * layout.cover();
        warnIf(
                hoops.legs() <= 2 && hoops.effectiveLength() < 0.9 * core,
                Text.of(
                        "The hoops have an effective length of {0} m in a core of {1} m, which takes ties; but they have no more than two legs.",
                        "横拘束鉄筋の有効長 {0} m はコアの寸法 {1} m より短く中間帯鉄筋が必要ですが、本数は 2 本以下です。", hoops.effectiveLength(), core));
    }

    private static double axialRatio(Pier pier) {
        Section section = pier.section();
        return pier.axialForce()
                / (section.materials().concreteStrength()
                        * Materials.KPA_PER_MPA
                        * section.layout().area());
    }

    private void warnIf(boolean condition, Text warning) {
        if (condition) {
            found.add(warning);
        }
    }
}
