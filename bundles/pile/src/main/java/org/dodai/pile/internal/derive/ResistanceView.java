package org.dodai.pile.internal.derive;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Quantity;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.api.result.Table;

/** The sheet's account of one unit resistance, in the order of the paper's steps. */
final class ResistanceView {
    private static final int MOST_PLOTTED = 2000;

    private final Derivation derivation;
    private final List<Trial> trials;
    private final Optional<Trial> chosen;
    private final UnitResistance component;

    ResistanceView(Derivation derivation, List<Trial> trials, Optional<Trial> chosen) {
        this.derivation = derivation;
        this.trials = trials;
        this.chosen = chosen;
        component = trials.get(0).component();
    }

    Block section() {
        Loading loading = derivation.loading();
        Summary resistance = component.resistance();
        List<Block> blocks = new ArrayList<>(List.of(
                regressions(),
                scatterPlot(),
                originSlopes(),
                lines(),
                new Block.Paragraph(Text.of(
                        "The {0} measured resistances have μR = {1} kPa, σR = {2} kPa and VR = {3}; about the regression their standard deviation is {4} kPa. The mean load μS is the mean of the formula at the tests, over F = {5}.",
                        "実測値 {0} 個の μR = {1} kPa、σR = {2} kPa、VR = {3} で、回帰直線まわりの標準偏差は {4} kPa です。荷重の平均値 μS は、各データでの算定値の平均を F = {5} で除した値です。",
                        component.points().size(),
                        Numbers.brief(resistance.mean(), 4),
                        Numbers.brief(resistance.sd(), 4),
                        Numbers.brief(resistance.cov(), 4),
                        Numbers.brief(component.residualSd(), 4),
                        loading.safetyFactor())),
                betas(Text.of("β by equation 4 (lognormal)", "式 (4)（対数正規分布）による β"), Loading::lognormal),
                betas(Text.of("β by equation 3 (normal), for reference", "式 (3)（正規分布）による β（参考値）"), Loading::normal)));
        chosen.ifPresent(trial -> {
            blocks.add(new Block.Paragraph(Text.of("At the chosen k = {0}:", "採用した k = {0} のとき:", trial.k())));
            Stream.of(
                            loading.lognormal(trial),
                            loading.normal(trial),
                            loading.fromSlopes(trial),
                            loading.fromScatter(trial))
                    .forEach(beta -> blocks.add(new Block.Working(beta)));
            blocks.add(densities(trial));
        });
        return new Block.Section(Text.of("Unit resistance: {0}", "支持力度: {0}", component.label()), blocks);
    }

    Table lines() {
        Loading loading = derivation.loading();
        return new Table(
                Text.of("Tentative formulas: {0}", "仮の算定式: {0}", component.label()),
                List.of(
                        Text.plain("k"),
                        Text.of("Formula (kPa)", "算定式（kPa）"),
                        Text.of("Φ(k)", "超過確率 Φ(k)"),
                        Text.of("Tests above", "上回るデータ"),
                        Text.of("μS (kPa)", "μS（kPa）"),
                        Text.plain("β")),
                trials.stream()
                        .map(trial -> List.of(
                                Cell.fixed(trial.k(), 2),
                                Cell.of(Text.list(trial.write())),
                                share(Gauss.cdf(trial.k())),
                                share(trial.observed()),
                                Cell.significant(loading.mean(trial), 4),
                                Cell.fixed(loading.lognormal(trial).nominal(), 2)))
                        .toList());
    }

    static Cell share(double share) {
        return new Cell.Figure(share, Cautions.percent(share));
    }

    static Plot.Series scatter(Text label, List<Point> points) {
        int step = (points.size() - 1) / MOST_PLOTTED + 1;
        return new Plot.Series(
                step == 1 ? label : Text.of("{0}, one in {1}", "{0}（{1} 個に 1 個）", label, step),
                Plot.Style.POINTS,
                IntStream.range(0, points.size())
                        .filter(i -> i % step == 0)
                        .mapToObj(points::get)
                        .toList());
    }

    private Table regressions() {
        return new Table(
                Text.of("Regression of {0} in {1}", "{1} の {0} の回帰", component.column(), component.file()),
                List.of(
                        component.ground().label(),
                        Text.of("Tests", "データ数"),
                        Text.of("Mean μ (kPa)", "平均値 μ（kPa）"),
                        Text.of("Scatter", "ばらつき"),
                        Text.of("Line of the formula", "算定式とする線")),
                component.pieces().stream()
                        .map(piece -> {
                            DoubleSummaryStatistics range = piece.points().stream()
                                    .mapToDouble(Point::x)
                                    .summaryStatistics();
                            return List.of(
                                    Cell.of(Text.of("{0}–{1}", "{0}～{1}", range.getMin(), range.getMax())),
                                    Cell.exact(piece.points().size()),
                                    Cell.of(piece.regression().mean().write(component.term(), 4)),
                                    Cell.of(piece.regression().writeScatter(component.term())),
                                    Cell.of(piece.kind().label()));
                        })
                        .toList());
    }

    private Table originSlopes() {
        return new Table(
                Text.of("Slopes through the origin, for comparison", "原点を通る直線の勾配（比較用）"),
                List.of(Text.of("Method", "方法"), Text.of("Slope", "勾配")),
                Stream.of(OriginSlope.values())
                        .map(slope ->
                                List.of(Cell.of(slope.label()), Cell.significant(slope.of(component.points()), 4)))
                        .toList());
    }

    private Table betas(Text caption, BiFunction<Loading, Trial, Quantity> beta) {
        return new Table(
                caption,
                Stream.concat(
                                Stream.of(Text.of("Load's COV", "荷重の変動係数")),
                                trials.stream().map(trial -> Text.of("k = {0}", "k = {0}", trial.k())))
                        .toList(),
                derivation.loadCovs().stream()
                        .map(cov -> Stream.concat(
                                        Stream.of(Cell.exact(cov)),
                                        trials.stream()
                                                .map(trial -> Cell.fixed(
                                                        beta.apply(derivation.loadingWith(cov), trial)
                                                                .nominal(),
                                                        2)))
                                .toList())
                        .toList());
    }

    /** The paper's figures 1 and 4 to 7. */
    private Plot scatterPlot() {
        List<Plot.Series> series = new ArrayList<>(List.of(scatter(Text.of("Tests", "試験値"), component.points())));
        series.add(band(
                Text.plain("μ"), i -> component.pieces().get(i).regression().mean(), Plot.Style.GUIDE));
        for (int k : new int[] {1, -1, 2, -2}) {
            Text label = k < 0 ? Text.EMPTY : Text.plain(k == 1 ? "μ ± σ" : "μ ± 2σ");
            series.add(band(label, i -> component.pieces().get(i).regression().lower(k), Plot.Style.GUIDE));
        }
        chosen.ifPresent(trial -> {
            series.add(
                    band(Text.of("Formula, k = {0}", "算定式 k = {0}", trial.k()), trial.lines()::get, Plot.Style.LINE));
            series.add(band(
                    Text.of("Allowable", "許容値"),
                    i -> trial.lines().get(i).times(1 / derivation.loading().safetyFactor()),
                    Plot.Style.LINE));
        });
        if (!component.ignored().isEmpty()) {
            series.add(scatter(Text.of("Not used", "不使用"), component.ignored()));
        }
        return new Plot(
                Text.of(
                        "Unit resistance against {0}",
                        "支持力度～{0}関係", component.ground().label()),
                Plot.Axis.linear(component.ground().label()),
                Plot.Axis.linear(Text.of("Unit resistance (kPa)", "支持力度（kPa）")),
                series);
    }

    private Plot.Series band(Text label, IntFunction<Line> lineOfPiece, Plot.Style style) {
        List<Point> points = new ArrayList<>();
        double start = component.zeroBelow();
        for (int i = 0; i < component.pieces().size(); i++) {
            double from = start;
            double to =
                    Math.min(component.pieces().get(i).end(), component.range().getMax());
            Line line = lineOfPiece.apply(i);
            IntStream.rangeClosed(0, 40)
                    .mapToDouble(step -> from + (to - from) * step / 40)
                    .forEach(x -> points.add(new Point(x, line.at(x) < 0 ? Double.NaN : line.at(x))));
            points.add(new Point(to, Double.NaN));
            start = to;
        }
        return new Plot.Series(label, style, points);
    }

    /** The paper's figure 2, for the lognormal load and resistance of equation 4. */
    private Plot densities(Trial trial) {
        Summary resistance = trial.resistance();
        return new Plot(
                Text.of("Load and resistance as equation 4 takes them", "式 (4) が仮定する荷重と耐力の分布"),
                Plot.Axis.log(Text.of("Unit resistance (kPa)", "支持力度（kPa）")),
                Plot.Axis.linear(Text.of("Density, over its peak", "確率密度（最大値で正規化）")),
                List.of(
                        bell(
                                Text.of("Load", "荷重"),
                                derivation.loading().mean(trial),
                                derivation.loading().cov()),
                        bell(Text.of("Resistance", "耐力"), resistance.mean(), resistance.cov())));
    }

    private static Plot.Series bell(Text label, double middle, double cov) {
        return new Plot.Series(
                label,
                Plot.Style.LINE,
                IntStream.rangeClosed(-40, 40)
                        .mapToObj(i -> new Point(middle * Math.exp(cov * i / 10), Math.exp(-i * i / 200.0)))
                        .toList());
    }
}
