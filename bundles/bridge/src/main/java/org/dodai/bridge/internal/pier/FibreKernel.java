package org.dodai.bridge.internal.pier;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Kernel;
import org.dodai.api.result.Block;
import org.dodai.bridge.internal.section.ConfinedConcrete;
import org.dodai.bridge.internal.section.Hoops;
import org.dodai.bridge.internal.section.Materials;
import org.dodai.bridge.internal.section.MomentCurvature;
import org.dodai.bridge.internal.section.Section;
import org.dodai.bridge.internal.section.Trilinear;

/** Finds first yield and the ultimate state of a section. It gives neither unless the bars yield first. */
record FibreKernel(Geometry geometry) implements Kernel {
    /** Gives the curvature and moment at first yield, and then at the ultimate state. */
    static List<Expr> keyPoints(PierTerms pier, Expr softening, Expr ultimateStrain) {
        Geometry geometry = pier.geometry;
        return new FibreKernel(geometry)
                .call(List.of(
                        pier.axialForce,
                        pier.steelArea,
                        pier.barYield,
                        pier.modulus,
                        pier.peakStress,
                        pier.peakStrain,
                        softening,
                        ultimateStrain,
                        geometry.width(),
                        geometry.depth(),
                        geometry.cover()));
    }

    @Override
    public Text name() {
        return Text.of("fibres", "ファイバー解析");
    }

    @Override
    public List<Unit> outputs() {
        return List.of(Specifications.PER_M, Unit.KN_M, Specifications.PER_M, Unit.KN_M);
    }

    @Override
    public void evaluate(double[] arguments, double[] outputs) {
        Trilinear points = bending(arguments).ofPier();
        if (points.isDefined()) {
            outputs[0] = points.yield().curvature();
            outputs[1] = points.yield().moment();
            outputs[2] = points.ultimate().curvature();
            outputs[3] = points.ultimate().moment();
        }
    }

    @Override
    public List<Block> working(double[] arguments) {
        return List.of(
                new Block.Paragraph(
                        Text.of(
                                "Plane sections stay plane under the axial force N. At first yield the outermost bar in tension reaches σsy/Es; at the ultimate state the concrete reaches εcu at the outermost bar in compression. One law of confined concrete serves the whole section, with no tension and no stress beyond εcu. The bars are elastic and perfectly plastic, and displace no concrete.",
                                "軸力 N の下で平面保持を仮定します。初降伏は最外縁の引張鉄筋のひずみが σsy/Es に、終局は最外縁の圧縮鉄筋位置のコンクリートのひずみが εcu に達するときです。全断面に横拘束コンクリートの応力度－ひずみ関係を用い、引張と εcu を超える部分の応力は 0 とします。鉄筋は完全弾塑性とし、その断面積をコンクリートから控除しません。")));
    }

    private MomentCurvature bending(double[] x) {
        // The law of the concrete is given, so its plain strength and the hoops play no further part.
        Section section = new Section(
                geometry.resized(x[8], x[9], x[10]),
                x[1],
                new Hoops(0, 1, 1, 0),
                new Materials(x[4], x[3], x[2], x[2]));
        return MomentCurvature.of(section, x[0], new ConfinedConcrete(x[3], x[4], x[5], x[6], x[7]));
    }
}
