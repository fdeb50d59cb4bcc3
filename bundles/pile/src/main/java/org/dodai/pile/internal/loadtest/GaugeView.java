package org.dodai.pile.internal.loadtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;

/** Sets out the axial forces and unit resistances of an instrumented pile, with the plots of the paper's figure 3. */
final class GaugeView {
    private static final Text DEPTH = Text.of("Depth (m)", "深さ（m）");
    private static final Text FORCE = Text.of("Axial force (kN)", "軸力（kN）");
    private static final Text TIP = Text.of("Tip", "先端");

    /** A calibration that misses the head load by more than this share spoils differences of force. */
    private static final double POOR_CALIBRATION = 0.05;

    private final Gauges pile;
    private final SectionGround ground;
    private final Curve.Place at;
    private final boolean stopsShort;

    GaugeView(Gauges pile, SectionGround ground, Interpretation test) {
        this.ground = ground;
        this.pile = pile;
        at = test.ultimate();
        stopsShort = test.stopsShort();
    }

    void addTo(Result.Builder result, Fields.Builder data) {
        List<Value> sections = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < pile.sections(); i++) {
            int section = i;
            SectionGround.Section around = ground.sections().get(i);
            double friction = at.of(point -> pile.friction(section, point));
            double settlement = at.of(point -> pile.settlement(middle(section), point));
            Fields.Builder fields =
                    Fields.builder().put("top", pile.gauges.get(i).depth()).put("bottom", pile.bottom(i));
            around.soil().ifPresent(soil -> fields.put("soil", soil));
            around.n().ifPresent(n -> fields.put("n", n));
            sections.add(fields.put("unit_resistance", friction)
                    .put("settlement_mm", settlement)
                    .build());
            rows.add(row(
                    name(i),
                    around.soil(),
                    around.n(),
                    at.of(point -> pile.force(section, point)),
                    friction,
                    settlement));
            if (friction < 0) {
                result.warn(Text.of(
                        "The axial force grows with depth over {0}, so its friction is negative. Check the gauges.",
                        "区間 {0} では軸力が深さとともに増え、周面摩擦が負になります。ひずみ計を確認してください。", name(i)));
            }
        }
        double tipSettlement = at.of(point -> pile.settlement(pile.tipDepth, point));
        rows.add(row(
                Text.of("Tip, {0} m", "先端 {0} m", pile.tipDepth),
                Optional.empty(),
                ground.tipN(),
                at.of(pile::tipForce),
                at.of(pile::tipPressure),
                tipSettlement));
        Fields.Builder tip = Fields.builder().put("depth", pile.tipDepth);
        ground.tipN().ifPresent(n -> tip.put("n", n));
        data.put(
                        "calibration",
                        Fields.builder()
                                .put("a", pile.calibration.a())
                                .put("b", pile.calibration.n())
                                .build())
                .put(
                        "gauges",
                        Value.list(
                                IntStream.range(0, pile.gauges.size()).boxed().toList(),
                                i -> Fields.builder()
                                        .put("depth", pile.gauges.get(i).depth())
                                        .put("force", at.of(point -> pile.force(i, point)))
                                        .build()))
                .put("shaft", new Value.Items(sections))
                .put(
                        "tip",
                        tip.put("force", at.of(pile::tipForce))
                                .put("unit_resistance", at.of(pile::tipPressure))
                                .put("settlement_mm", tipSettlement)
                                .build());
        String settled = Numbers.brief(pile.curve.settlement(at), 4);
        Table table = new Table(
                stopsShort
                        ? Text.of(
                                "Unit resistances at the largest load, {0} mm: short of 10% of the diameter",
                                "最大荷重時の支持力度（沈下量 {0} mm、杭径の 10% に未到達）", settled)
                        : Text.of("Unit resistances at a head settlement of {0} mm", "杭頭沈下量 {0} mm での支持力度", settled),
                List.of(
                        Text.of("Section", "区間"),
                        Text.of("Soil", "土質"),
                        Text.of("N", "N 値"),
                        Text.of("Force at top (kN)", "上端の軸力（kN）"),
                        Text.of("Resistance (kPa)", "支持力度（kPa）"),
                        Text.of("Settlement (mm)", "沈下量（mm）")),
                rows);
        result.summarise(table)
                .add(new Block.Section(
                        Text.of("Strain gauges", "ひずみ計測"), List.of(method(), table, forces(), frictions(), tip())));
        ground.warnings().forEach(result::warn);
        warn(result, tipSettlement);
    }

    private void warn(Result.Builder result, double tipSettlement) {
        double miss = at.of(point -> pile.force(0, point)) / pile.curve.load(at) - 1;
        if (Math.abs(miss) > POOR_CALIBRATION) {
            result.warn(Text.of(
                    "P₀ = a ε^b misses the head load by {0}% where the resistances are read, and they are off by about as much.",
                    "支持力度を読み取る荷重で P₀ = a ε^b と杭頭荷重が {0}% 異なり、支持力度にも同程度の誤差があります。", Numbers.fixed(100 * miss, 1)));
        }
        if (at.of(pile::tipForce) < 0 || tipSettlement < 0) {
            result.warn(Text.of(
                    "The force or the settlement at the tip is negative. Check the sign and the unit of the strains.",
                    "先端の軸力または沈下量が負です。ひずみの符号と単位を確認してください。"));
        }
        pile.length
                .filter(length -> length - pile.tipDepth > 2 * pile.diameter)
                .ifPresent(length -> result.warn(Text.of(
                        "The tip is taken {0} m above the end of the pile, so its resistance includes the friction below.",
                        "先端を杭の下端より {0} m 上としているため、先端支持力度にはそれ以深の周面摩擦が含まれます。", length - pile.tipDepth)));
    }

    private Block method() {
        return new Block.Paragraph(Text.of(
                "The head load against the strain of {0} gives P = {1} ε^{2} (kN, microstrain), which turns every strain into a force. Friction is the fall in force over π D × the section's length, and tip resistance the force over π D²/4, with D = {3} m (Ogura, Hino and Karkee, section 4). Settlements are that of the head less the summed strain.",
                "杭頭荷重と {0} のひずみから P = {1} ε^{2}（kN、×10⁻⁶）を求め、各断面のひずみを軸力に換算します。周面摩擦力度は軸力差を π D × 区間長で、先端支持力度は軸力を π D²/4 で除した値です（D = {3} m、小椋・日野・Karkee 第 4 章）。沈下量は杭頭沈下量からひずみの積分値を引いた値です。",
                pile.gauges.get(0).column(),
                Numbers.brief(pile.calibration.a(), 5),
                Numbers.brief(pile.calibration.n(), 5),
                pile.diameter));
    }

    private Plot forces() {
        int last = pile.curve.points().size() - 1;
        List<Plot.Series> series = IntStream.rangeClosed(1, 6)
                .map(i -> (int) Math.ceil(last * i / 6.0))
                .distinct()
                .mapToObj(point -> new Plot.Series(
                        Text.plain(Numbers.brief(pile.curve.points().get(point).load(), 5) + " kN"),
                        Plot.Style.LINE,
                        IntStream.range(0, pile.gauges.size())
                                .mapToObj(i -> new Point(pile.gauges.get(i).depth(), pile.force(i, point)))
                                .toList()))
                .toList();
        return new Plot(
                Text.of("Axial force along the pile, by head load", "杭頭荷重ごとの軸力分布"),
                Plot.Axis.linear(DEPTH),
                Plot.Axis.linear(FORCE),
                series);
    }

    private Plot frictions() {
        return new Plot(
                Text.of("Friction against the settlement of each section", "周面摩擦力度～区間沈下量関係"),
                Plot.Axis.linear(Text.of("Settlement of the section (mm)", "区間沈下量（mm）")),
                Plot.Axis.linear(Text.of("Friction (kPa)", "周面摩擦力度（kPa）")),
                IntStream.range(0, pile.sections())
                        .mapToObj(i -> history(name(i), middle(i), point -> pile.friction(i, point)))
                        .toList());
    }

    private Plot tip() {
        return new Plot(
                Text.of("Tip pressure against the settlement of the tip", "先端応力度～先端沈下量関係"),
                Plot.Axis.linear(Text.of("Settlement of the tip (mm)", "先端沈下量（mm）")),
                Plot.Axis.linear(Text.of("Tip pressure (kPa)", "先端応力度（kPa）")),
                List.of(history(TIP, pile.tipDepth, pile::tipPressure)));
    }

    private Plot.Series history(Text label, double depth, IntToDoubleFunction stress) {
        return new Plot.Series(
                label,
                Plot.Style.LINE,
                CurveView.thinned(IntStream.range(0, pile.curve.points().size())
                                .boxed()
                                .toList())
                        .stream()
                        .map(point -> new Point(pile.settlement(depth, point), stress.applyAsDouble(point)))
                        .toList());
    }

    private double middle(int section) {
        return (pile.gauges.get(section).depth() + pile.bottom(section)) / 2;
    }

    private Text name(int section) {
        return Text.of("{0}–{1} m", "{0}～{1} m", pile.gauges.get(section).depth(), pile.bottom(section));
    }

    private static List<Cell> row(
            Text name, Optional<String> soil, Optional<Double> n, double force, double resistance, double settlement) {
        return List.of(
                Cell.of(name),
                Cell.of(soil.orElse("")),
                n.map(mean -> Cell.fixed(mean, 1)).orElse(Cell.EMPTY),
                Cell.fixed(force, 1),
                Cell.fixed(resistance, 1),
                Cell.fixed(settlement, 1));
    }
}
