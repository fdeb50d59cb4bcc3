package org.dodai.seismic.internal.block;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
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

/** The distances of one block over a suite. With several motions, the figures at the top are their means. */
record Slides(List<Accelerogram> motions, double ky) {
    private static final String ROW = "sliding-block";
    private static final int PLOTTED_POINTS = 600;

    private record Slide(Accelerogram motion, double normalCm, double inverseCm) {
        double worse() {
            return Math.max(normalCm, inverseCm);
        }
    }

    Result result(Result.Builder result, Execution execution) {
        List<Slide> slides = new ArrayList<>();
        for (Accelerogram motion : motions) {
            execution.progress(slides.size() / (double) motions.size());
            slides.add(new Slide(motion, centimetres(motion, 1), centimetres(motion, -1)));
        }
        Motions.cautions(motions).forEach(result::warn);
        Slide worst = Collections.max(slides, Comparator.comparingDouble(Slide::worse));
        double normal = slides.stream().mapToDouble(Slide::normalCm).average().orElseThrow();
        double inverse = slides.stream().mapToDouble(Slide::inverseCm).average().orElseThrow();
        result.add(Motions.table(motions))
                .headline(ROW, Text.plain("ky"), Cell.fixed(ky, 3))
                .headline(ROW, Text.of("Greatest slide (cm)", "最大滑動量 (cm)"), Cell.fixed(worst.worse(), 2));
        if (ky > 0) {
            Table table = table(slides, normal, inverse);
            result.add(table).summarise(table).add(worst.motion.plot()).add(plot(worst.motion));
        } else {
            result.warn(
                    Double.isNaN(ky)
                            ? Text.of(
                                    "The structure has no critical kh for sliding, so no distance is given.",
                                    "滑動の限界水平震度が求まらないため、滑動量は示しません。")
                            : Text.of(
                                    "The yield coefficient is not above 0: this fails statically, with no earthquake, and no distance is given.",
                                    "降伏震度が 0 以下であり、常時で既に不安定です。滑動量は示しません。"));
        }
        return result.build(Fields.builder()
                .put("ky", ky)
                .put("static_failure", ky <= 0)
                .put("normal_cm", normal)
                .put("inverse_cm", inverse)
                .put("max_cm", worst.worse())
                .put("records", Value.list(slides, Slides::data))
                .build());
    }

    private double centimetres(Accelerogram motion, int sign) {
        return ky > 0 ? 100 * SlidingBlock.distance(motion, sign, ky) : Double.NaN;
    }

    private static Fields data(Slide slide) {
        return Fields.builder()
                .put("name", new Value.Word(slide.motion.source().name()))
                .put("synthetic", slide.motion.source().synthetic())
                .put("pga_gal", 100 * slide.motion.pga())
                .put("normal_cm", slide.normalCm)
                .put("inverse_cm", slide.inverseCm)
                .build();
    }

    private Table table(List<Slide> slides, double normal, double inverse) {
        List<List<Cell>> rows = new ArrayList<>();
        slides.forEach(slide -> rows.add(List.of(
                Cell.of(slide.motion.source().name()),
                Cell.significant(100 * slide.motion.pga(), 3),
                Cell.fixed(slide.normalCm, 2),
                Cell.fixed(slide.inverseCm, 2))));
        if (slides.size() > 1) {
            rows.add(
                    List.of(Cell.of(Text.of("Mean", "平均")), Cell.EMPTY, Cell.fixed(normal, 2), Cell.fixed(inverse, 2)));
        }
        return new Table(
                Text.of("Sliding block, ky = {0}", "滑動量（ky = {0}）", Numbers.brief(ky, 4)),
                List.of(
                        Text.of("Motion", "地震動"),
                        Text.plain("PGA (gal)"),
                        Text.of("Normal (cm)", "正方向 (cm)"),
                        Text.of("Inverse (cm)", "逆方向 (cm)")),
                rows);
    }

    private Plot plot(Accelerogram motion) {
        return new Plot(
                Text.of("Sliding under {0}", "滑動量の時刻歴: {0}", motion.source().name()),
                Plot.Axis.linear(Text.of("Time (s)", "時間 (s)")),
                Plot.Axis.linear(Text.of("Distance (cm)", "滑動量 (cm)")),
                List.of(history(motion, 1, Text.of("Normal", "正方向")), history(motion, -1, Text.of("Inverse", "逆方向"))));
    }

    private Plot.Series history(Accelerogram motion, int sign, Text label) {
        double[] history = new double[motion.size()];
        SlidingBlock.slide(motion, sign, ky, history);
        int stride = Math.max(1, history.length / PLOTTED_POINTS);
        return new Plot.Series(
                label,
                Plot.Style.LINE,
                IntStream.range(0, history.length)
                        .filter(i -> i % stride == 0 || i == history.length - 1)
                        .mapToObj(i -> new Point(i * motion.dt(), 100 * history[i]))
                        .toList());
    }
}
