package org.dodai.seismic.internal.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.dodai.api.study.Execution;
import org.dodai.seismic.Accelerogram;
import org.dodai.seismic.Motions;

/** The spectra of a suite, as data, a table and a plot. With several motions, the figures at the top are their means. */
record Spectra(List<Accelerogram> motions, Optional<DesignSpectrum> design, List<Double> periods, double damping) {
    private static final int MOST_PLOTTED = 4;
    private static final int CURVE_POINTS = 120;

    private record Found(Accelerogram motion, List<Oscillator> listed, List<Oscillator> curve) {}

    Result result(Text method, Execution execution) {
        List<Found> found = new ArrayList<>();
        List<Double> fine = finePeriods();
        for (Accelerogram motion : motions) {
            execution.progress(found.size() / (double) motions.size());
            found.add(new Found(motion, respond(motion, periods), respond(motion, fine)));
        }
        Result.Builder result = Result.builder().add(new Block.Paragraph(method));
        Fields.Builder data =
                Fields.builder().put("damping", damping).put("periods", Value.list(periods, Value.Real::new));
        if (!found.isEmpty()) {
            data.putAll(data(found))
                    .put(
                            "records",
                            Value.list(
                                    found,
                                    each -> Fields.builder()
                                            .put(
                                                    "name",
                                                    new Value.Word(
                                                            each.motion.source().name()))
                                            .put(
                                                    "origin",
                                                    new Value.Word(
                                                            each.motion.source().account()))
                                            .put("npts", each.motion.size())
                                            .put("dt_s", each.motion.dt())
                                            .putAll(data(List.of(each)))
                                            .build()));
            result.add(Motions.table(motions))
                    .summarise(new Block.Paragraph(Text.of(
                            "{0}: PGA {1} gal.",
                            "{0}: 最大加速度 {1} gal。", subject(), Numbers.significant(meanPga(found), 4))));
            motions.stream().limit(MOST_PLOTTED).forEach(motion -> result.add(motion.plot()));
        }
        design.ifPresent(target -> {
            data.put("design_gal", Value.list(periods, period -> new Value.Real(target.gal(period, damping))));
            Block source = new Block.Paragraph(Text.of("Design spectrum: {0}.", "設計スペクトル: {0}。", target.label()));
            result.add(source).summarise(source);
            if (target.level() != DesignSpectrum.Level.LEVEL1
                    && periods.stream().anyMatch(period -> period < 0.05)) {
                result.warn(Text.of(
                        "The level 2 spectra fall to zero at very short periods, and do not give a PGA.",
                        "レベル 2 の設計スペクトルは極短周期で 0 に近づくため、最大加速度を表しません。"));
            }
        });
        Table table = table(found);
        return result.add(plot(found, fine)).add(table).summarise(table).build(data.build());
    }

    private Text subject() {
        if (motions.size() == 1) {
            return motions.get(0).source().name();
        }
        return motions.stream().anyMatch(motion -> motion.source().synthetic())
                ? Text.of(
                        "Mean of {0} motions (synthetic: {1})",
                        "{0} 波の平均（うち模擬波 {1} 波）",
                        motions.size(),
                        motions.stream()
                                .filter(motion -> motion.source().synthetic())
                                .count())
                : Text.of("Mean of {0} motions", "{0} 波の平均", motions.size());
    }

    private List<Oscillator> respond(Accelerogram motion, List<Double> at) {
        double[] ground = motion.toArray();
        return at.stream()
                .map(period -> Oscillator.of(ground, motion.dt(), period, damping))
                .toList();
    }

    private List<Double> finePeriods() {
        double from = Math.min(
                0.05,
                periods.stream()
                        .filter(period -> period > 0)
                        .min(Double::compare)
                        .orElse(1.0));
        double to = Math.max(5, Collections.max(periods));
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> from * Math.pow(to / from, i / (double) CURVE_POINTS))
                .toList();
    }

    private Fields data(List<Found> found) {
        return Fields.builder()
                .put(
                        "synthetic",
                        found.stream().anyMatch(each -> each.motion.source().synthetic()))
                .put("pga_gal", meanPga(found))
                .put("psa_gal", Value.numbers(mean(found, Found::listed, Oscillator::pseudoAcceleration)))
                .put("sa_gal", Value.numbers(mean(found, Found::listed, Oscillator::absoluteAcceleration)))
                .put("sd_cm", Value.numbers(mean(found, Found::listed, Oscillator::displacement)))
                .build();
    }

    private static double meanPga(List<Found> found) {
        return 100
                * found.stream()
                        .mapToDouble(each -> each.motion.pga())
                        .average()
                        .orElseThrow();
    }

    /** In gal or centimetres. */
    private static double[] mean(
            List<Found> found, Function<Found, List<Oscillator>> part, ToDoubleFunction<Oscillator> peak) {
        return IntStream.range(0, part.apply(found.get(0)).size())
                .mapToDouble(i -> 100
                        * found.stream()
                                .map(each -> part.apply(each).get(i))
                                .mapToDouble(peak)
                                .average()
                                .orElseThrow())
                .toArray();
    }

    private Table table(List<Found> found) {
        Map<Text, double[]> columns = new LinkedHashMap<>();
        if (!found.isEmpty()) {
            columns.put(Text.plain("PSA (gal)"), mean(found, Found::listed, Oscillator::pseudoAcceleration));
            columns.put(Text.plain("SA (gal)"), mean(found, Found::listed, Oscillator::absoluteAcceleration));
            columns.put(Text.plain("Sd (cm)"), mean(found, Found::listed, Oscillator::displacement));
        }
        design.ifPresent(target -> columns.put(Text.of("Design (gal)", "設計値 (gal)"), designAt(target, periods)));
        return new Table(
                Text.of("Response spectrum, damping {0}", "応答スペクトル（減衰定数 {0}）", damping),
                Stream.concat(Stream.of(Text.of("Period (s)", "周期 (s)")), columns.keySet().stream())
                        .toList(),
                IntStream.range(0, periods.size())
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(Cell.exact(periods.get(i))),
                                        columns.values().stream().map(column -> Cell.significant(column[i], 4)))
                                .toList())
                        .toList());
    }

    private double[] designAt(DesignSpectrum target, List<Double> at) {
        return at.stream().mapToDouble(period -> target.gal(period, damping)).toArray();
    }

    private Plot plot(List<Found> found, List<Double> fine) {
        List<Plot.Series> series = new ArrayList<>();
        found.stream()
                .limit(MOST_PLOTTED)
                .forEach(each -> series.add(series(
                        each.motion.source().name(),
                        Plot.Style.LINE,
                        fine,
                        mean(List.of(each), Found::curve, Oscillator::pseudoAcceleration))));
        if (found.size() > 1) {
            series.add(series(
                    subject(), Plot.Style.LINE, fine, mean(found, Found::curve, Oscillator::pseudoAcceleration)));
        }
        design.ifPresent(target ->
                series.add(series(Text.of("Design", "設計スペクトル"), Plot.Style.GUIDE, fine, designAt(target, fine))));
        return new Plot(
                Text.of("Acceleration spectrum", "加速度応答スペクトル"),
                Plot.Axis.log(Text.of("Period (s)", "周期 (s)")),
                Plot.Axis.log(Text.plain("PSA (gal)")),
                series);
    }

    private static Plot.Series series(Text label, Plot.Style style, List<Double> x, double[] y) {
        return new Plot.Series(
                label,
                style,
                IntStream.range(0, y.length)
                        .mapToObj(i -> new Point(x.get(i), y[i]))
                        .toList());
    }
}
