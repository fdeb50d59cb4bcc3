package org.dodai.calibration.internal.bias;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.result.Fields;

/** Straight lines through one end of the probability plot, whose z values stay those of the whole sample. */
record Tail(End end, int count, double cutoff, List<Fit> fits) {
    private static final Input<End> SIDE = Input.choice("side", End.class)
            .label("Tail to fit", "当てはめる裾")
            .help("lower for a resistance, upper for a load.", "耐力には lower、荷重には upper を指定します。")
            .example("lower");
    private static final Input<Double> SHARE = Input.number(
                    "share", Unit.ONE, Range.above(0).to(1))
            .label("Share of the values in the tail", "裾とするデータの割合")
            .defaultRule("0.5", "0.5")
            .unconfirmed();
    private static final Input<Long> COUNT = Input.whole("count", Fit.LEAST_VALUES, Integer.MAX_VALUE)
            .label("Number of values in the tail, in place of share", "裾とするデータの個数（share の代わり）")
            .optional();
    static final Input<Values> INPUT = Input.groupOrFirst("tail", SIDE, SHARE, COUNT)
            .label("Fit to the tail", "裾への当てはめ")
            .optional();

    /** Which end. */
    enum End implements Choice {
        LOWER,
        UPPER;

        @Override
        public Text label() {
            return this == LOWER ? Text.of("lower tail", "下側の裾") : Text.of("upper tail", "上側の裾");
        }
    }

    /** The tail that a case asks for, as a count for each number of exact values. */
    record Request(End end, IntUnaryOperator count) {
        static Request read(Values keys, Sample all) {
            if (keys.isGiven(SHARE) && keys.isGiven(COUNT)) {
                keys.reject(COUNT, Text.of("give share or count, not both.", "share と count はどちらか一方だけを指定してください。"));
            }
            Optional<Long> count = keys.find(COUNT);
            double share = count.isPresent() ? 0 : keys.getOr(SHARE, 0.5);
            Request request = new Request(
                    keys.get(SIDE), n -> count.orElse(Math.round(share * n)).intValue());
            int exact = all.exact().length;
            int chosen = request.count().applyAsInt(exact);
            if (chosen < Fit.LEAST_VALUES || chosen > exact) {
                keys.reject(
                        count.isPresent() ? COUNT : SHARE,
                        Text.of(
                                "the tail would have {0} values; it needs at least 3, and there are {1} that are no lower bounds.",
                                "裾のデータが {0} 個になります。3 個以上が必要で、下限値を除くデータは {1} 個です。", chosen, exact));
            }
            return request;
        }

        /** There is none if the sample is too small for the request, or its tail does not scatter. */
        Optional<Tail> of(Sample sample) {
            double[] x = sample.exact();
            int chosen = count.applyAsInt(x.length);
            int from = end == End.LOWER ? 0 : x.length - chosen;
            if (chosen > x.length || !Fit.scatters(Arrays.copyOfRange(x, from, from + chosen))) {
                return Optional.empty();
            }
            double[] z = sample.normalScores();
            List<Fit> fits = new ArrayList<>();
            for (Family family : Family.values()) {
                SimpleRegression line = new SimpleRegression();
                IntStream.range(from, from + chosen).forEach(i -> line.addData(z[i], family.scaled(x[i])));
                Fit fit = new Fit(family, line.getIntercept(), line.getSlope());
                if (Double.isFinite(fit.cov())) {
                    fits.add(fit);
                }
            }
            return Optional.of(new Tail(end, chosen, x[end == End.LOWER ? chosen - 1 : from], List.copyOf(fits)));
        }
    }

    Fields data() {
        Fields.Builder data =
                Fields.builder().put("side", end.word()).put("n", count).put("cutoff", cutoff);
        fits.forEach(fit -> data.put(fit.family().key(), fit.data().build()));
        return data.build();
    }
}
