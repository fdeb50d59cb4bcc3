package org.dodai.reinforcedwall.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.api.result.Table;

/** The table of the layers, and the plot of their tension. */
final class LayerViews {
    private static final Text LAYER = Text.of("Layer", "段");
    private static final Text DEPTH = Text.plain("z (m)");

    private LayerViews() {}

    static Table checks(Wall wall, List<Expr> tension, Internal internal) {
        List<Text> columns = new ArrayList<>(List.of(LAYER, DEPTH, Text.plain("Sv (m)"), Text.plain("Tmax (kN/m)")));
        internal.dynamic.ifPresent(added -> columns.add(Text.plain("Tmd (kN/m)")));
        columns.addAll(List.of(Text.plain("Tal (kN/m)"), Text.plain("Le (m)"), Text.plain("Pr (kN/m)")));
        internal.checks.forEach((mode, checks) -> columns.add(
                Text.of("{0} ≥ {1}", "{0} ≥ {1}", mode.label(), checks.get(0).required())));
        List<List<Cell>> rows = new ArrayList<>();
        for (PlacedLayer layer : wall.layers) {
            int i = layer.level().index();
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.exact(i + 1), cell(layer.level().depth()), cell(layer.tributary()), cell(tension.get(i))));
            internal.dynamic.ifPresent(added -> row.add(cell(added)));
            row.addAll(List.of(cell(layer.resistance().strength()), cell(layer.anchored()), cell(layer.pullout())));
            internal.checks
                    .values()
                    .forEach(checks -> row.add(Cell.fixed(checks.get(i).factor(), 3)));
            rows.add(row);
        }
        return new Table(
                Text.of(
                        "The layers: unfactored forces, and capacity over demand under the code's factors",
                        "補強材の一覧（力は係数を乗じる前の値、抵抗と作用の比は設計基準の係数による）"),
                columns,
                rows);
    }

    static Table comparison(Wall wall, List<Loading.Curve> curves) {
        List<Text> columns = new ArrayList<>(List.of(LAYER, DEPTH));
        curves.forEach(curve -> columns.add(Text.plain(curve.model().id())));
        List<List<Cell>> rows = new ArrayList<>();
        for (PlacedLayer layer : wall.layers) {
            int i = layer.level().index();
            rows.add(row(
                    Cell.exact(i + 1),
                    cell(layer.level().depth()),
                    curves,
                    curve -> cell(curve.tension().get(i))));
        }
        rows.add(row(Cell.of(Text.of("Sum", "合計")), Cell.EMPTY, curves, curve -> cell(Expr.sum(curve.tension()))));
        rows.add(row(
                Cell.of(Text.of("Mean bias", "バイアスの平均")),
                Cell.EMPTY,
                curves,
                curve -> curve.model()
                        .bias()
                        .map(bias -> Cell.fixed(bias.mean(), 2))
                        .orElse(Cell.EMPTY)));
        rows.add(row(
                Cell.of(Text.of("COV of the bias", "バイアスの変動係数")),
                Cell.EMPTY,
                curves,
                curve -> curve.model()
                        .bias()
                        .map(bias -> Cell.fixed(bias.cov(), 2))
                        .orElse(Cell.EMPTY)));
        return new Table(
                Text.of(
                        "Static tension by load model (kN/m), with its published bias",
                        "荷重モデルごとの常時の張力（kN/m）と公表されたバイアス"),
                columns,
                rows);
    }

    static Plot plot(Wall wall, List<Loading.Curve> curves) {
        return new Plot(
                Text.of("Static tension against depth", "常時の張力の深さ方向の分布"),
                Plot.Axis.linear(Text.of("Tension (kN/m)", "張力（kN/m）")),
                Plot.Axis.linear(Text.of("Level from the top of the face (m)", "壁天端を 0 とした高さ（m）")),
                curves.stream()
                        .map(curve -> new Plot.Series(
                                Text.plain(curve.model().id()),
                                wall.layers.size() > 1 ? Plot.Style.LINE : Plot.Style.POINTS,
                                wall.layers.stream()
                                        .map(PlacedLayer::level)
                                        .map(level -> new Point(
                                                curve.tension()
                                                        .get(level.index())
                                                        .nominal(),
                                                -level.depth().nominal()))
                                        .toList()))
                        .toList());
    }

    private static List<Cell> row(
            Cell first, Cell second, List<Loading.Curve> curves, Function<Loading.Curve, Cell> cell) {
        return Stream.concat(Stream.of(first, second), curves.stream().map(cell))
                .toList();
    }

    private static Cell cell(Expr value) {
        return Cell.fixed(value.nominal(), 2);
    }
}
