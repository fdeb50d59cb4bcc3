package org.dodai.bridge.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;
import org.dodai.bridge.internal.frame.PileForces;
import org.dodai.bridge.internal.frame.Pushover;
import org.dodai.bridge.internal.model.Bridge;
import org.dodai.bridge.internal.model.BridgeModel;
import org.dodai.bridge.internal.model.LateralGround;
import org.dodai.bridge.internal.model.PileShear;
import org.dodai.bridge.internal.model.Site;
import org.dodai.bridge.internal.model.SpringRules;
import org.dodai.bridge.internal.plot.BridgePlots;
import org.dodai.bridge.internal.section.KeyPoint;
import org.dodai.bridge.internal.section.Trilinear;

/** What the sheet shows of a pushover. */
final class PushoverWorking {
    private static final Text METHOD = Text.of(
            "The dead load acts first. Then k times the weight of the superstructure, the pier and the footing pushes sideways, under displacement control and with the pier kept elastic. The foundation yields when every row has reached its yield moment, or when one reaches its push limit (unconfirmed); failing both, when the footing sways by half a diameter or turns by 0.05 rad. Rows behind the centre bend with no axial force and the others under their dead load, and a pile yields at the centroid of the bars in its 90° tension sector (unconfirmed).",
            "死荷重を載荷した後、上部構造、橋脚、フーチングの重量の k 倍を変位制御で水平に載荷します。橋脚は弾性とします。全ての杭列が降伏モーメントに達するか、1 列が押込み支持力の上限値に達したときを基礎の降伏とします（未確認）。どちらも生じない場合は、フーチングの水平変位が杭径の半分、または回転角が 0.05 rad に達したときとします。杭の軸力は中心より後方の列で 0、その他の列で死荷重とし、引張側 90° の範囲の鉄筋の重心位置で降伏を判定します（未確認）。");
    private static final Text DANG = Text.of(
            "kH = 0.6588 E0 D^(−3/4) times the group factor: the formula of Dang and others, read in kgf and cm (unconfirmed). The limit pressure is 3 Kp σv′ in sand and min(2 + 2.8 z/D, 9) cu in clay (unconfirmed). The table includes the model factors.",
            "kH は 0.6588 E0 D^(−3/4) に群杭の低減率を乗じた値で、ダンほかの式を kgf と cm の単位で解釈したものです（未確認）。上限値は砂質土で 3 Kp σv′、粘性土で min(2 + 2.8 z/D, 9) cu とします（未確認）。表の値はモデル係数を含みます。");
    private static final Text JRA = Text.of(
            "kH = (2 E0 / 0.3)(BH / 0.3)^(−3/4), with BH = √(D/β). The limit pressure is the passive one times min(spacing/D, 3) in sand, halved behind the front row, and times 1.5 in clay (1 if N is 2 or less). The table includes the model factors.",
            "kH = (2 E0 / 0.3)(BH / 0.3)^(−3/4)、BH = √(D/β) とします。上限値は受働土圧強度に、砂質土では min(杭間隔/D, 3)（最前列以外はその半分）、粘性土では 1.5（N 値 2 以下は 1）を乗じた値です。表の値はモデル係数を含みます。");

    private PushoverWorking() {}

    static List<Block> of(BridgeModel model) {
        Pushover pushover = model.pushover();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(METHOD));
        blocks.add(new Block.Paragraph(model.bridge().springs().lateral() == SpringRules.Lateral.JRA ? JRA : DANG));
        blocks.add(ground(model.bridge()));
        blocks.add(bending(model));
        if (pushover.coefficient() > 0) {
            blocks.add(BridgePlots.pileBending(model));
            blocks.add(BridgePlots.pushover(model, pushover));
            blocks.add(BridgePlots.pileMoments(model, pushover));
            blocks.add(rows(model, pushover));
        }
        return blocks;
    }

    private static Table ground(Bridge bridge) {
        LateralGround ground = new LateralGround(bridge);
        Site site = bridge.site();
        return new Table(
                Text.of("Lateral springs", "水平地盤ばね"),
                List.of(
                        Text.of("From (m)", "上端 (m)"),
                        Text.of("To (m)", "下端 (m)"),
                        Text.plain("kH (kN/m³)"),
                        Text.of("Limit at the top (kPa)", "上端の上限値 (kPa)"),
                        Text.of("At the bottom (kPa)", "下端の上限値 (kPa)"),
                        Text.of("Share behind the front row", "最前列以外の比率")),
                site.slices(site.headDepth(), site.headDepth() + bridge.piles().length()).stream()
                        .map(slice -> List.of(
                                Cell.fixed(slice.top(), 2),
                                Cell.fixed(slice.bottom(), 2),
                                Cell.fixed(ground.stiffness(slice.layer()), 0),
                                Cell.fixed(ground.limitPressure(slice.layer(), slice.top()), 1),
                                Cell.fixed(ground.limitPressure(slice.layer(), slice.bottom()), 1),
                                Cell.exact(ground.shadowed(slice.layer()))))
                        .toList());
    }

    private static Table bending(BridgeModel model) {
        List<List<Cell>> rows = new ArrayList<>();
        for (double force : new double[] {model.deadLoadShare(), 0}) {
            Trilinear curve = model.pileBending(force);
            List<Cell> row = new ArrayList<>(List.of(Cell.fixed(force, 0)));
            for (KeyPoint point : List.of(curve.cracking(), curve.yield(), curve.ultimate())) {
                row.add(Cell.fixed(point.moment(), 0));
                row.add(Cell.significant(point.curvature(), 4));
            }
            rows.add(row);
        }
        return new Table(
                Text.of("Cracking, yield and ultimate points of a pile, by fibres", "杭のひび割れ、降伏、終局（ファイバー解析）"),
                Stream.of("N (kN)", "Mc (kN·m)", "φc (1/m)", "My (kN·m)", "φy (1/m)", "Mu (kN·m)", "φu (1/m)")
                        .map(Text::plain)
                        .toList(),
                rows);
    }

    private static Table rows(BridgeModel model, Pushover pushover) {
        List<List<Cell>> rows = new ArrayList<>();
        for (PileForces forces : pushover.rows()) {
            PileShear shear = model.pileShear(forces, forces.row().x() < 0 ? 0 : model.deadLoadShare());
            rows.add(List.of(
                    Cell.exact(rows.size() + 1),
                    Cell.fixed(forces.row().x(), 2),
                    Cell.fixed(forces.axial(), 0),
                    Cell.fixed(forces.largestMoment(), 0),
                    Cell.fixed(shear.demand(), 0),
                    Cell.fixed(shear.capacity(), 0)));
        }
        return new Table(
                Text.of("Forces in one pile when the foundation yields", "基礎降伏時の杭 1 本の断面力"),
                List.of(
                        Text.of("Row", "列"),
                        Text.of("Ahead of the centre (m)", "中心からの距離 (m)"),
                        Text.of("Push (kN)", "押込み力 (kN)"),
                        Text.of("Largest moment (kN·m)", "最大曲げモーメント (kN·m)"),
                        Text.of("Largest shear (kN)", "最大せん断力 (kN)"),
                        Text.of("Shear capacity (kN)", "せん断耐力 (kN)")),
                rows);
    }
}
