package org.dodai.engine.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Chosen;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.probability.DistributionFamily;

/** A family together with the keys that every distribution takes. */
public record DistributionKeys(DistributionFamily family) implements Extension {
    static final Input<Double> MEAN = number("mean", Range.ANY)
            .label("Mean", "平均値")
            .help("Of the variable itself, before any cut or maximum.", "変数そのものの値（打切り・最大値をとる前）。");
    static final Input<Double> SD = number("sd", Range.from(0)).label("Standard deviation", "標準偏差");
    static final Input<Double> COV = number("cov", Range.from(0))
            .label("Coefficient of variation", "変動係数")
            .help("In place of sd.", "sd の代わりに指定。");
    static final Input<Double> NOMINAL = number("nominal", Range.ANY)
            .label("Value for deterministic checks", "確定論的な照査に用いる値")
            .defaultRule("the mean, or what goes with bias or fractile", "平均値（bias・fractile があればそれに対応する値）");
    static final Input<Double> BIAS = number("bias", Range.above(0))
            .label("Mean over nominal", "バイアス（平均値／公称値）")
            .help("Gives either from the other.", "一方から他方を求めます。");
    static final Input<String> BIAS_FROM = Input.text("bias_from")
            .label("Analysis whose fit gives bias and cov", "bias と cov を与える解析")
            .help(
                    "Its name in this case, such as bias, bias.tail or bias.groups.sand.",
                    "このケースでの解析名（bias、bias.tail、bias.groups.sand など）。")
            .optional();
    static final Input<Double> FRACTILE = number("fractile", Range.above(0).below(1))
            .label("Probability of a value below nominal", "公称値の非超過確率")
            .help(
                    "Gives nominal from the mean, or the mean from nominal and cov.",
                    "平均値から公称値を、または公称値と cov から平均値を求めます。");
    static final Input<Double> PERIODS = number("periods", Range.above(0).to(1e9))
            .label("Take the maximum over this many independent periods", "最大値をとる独立な期間の数");
    static final Input<Double> MIN = number("min", Range.ANY).label("Cut off below", "打切りの下限");
    static final Input<Double> MAX = number("max", Range.ANY).label("Cut off above", "打切りの上限");

    /** Returns the declaration of {@code dist}. */
    public static Input<Chosen<DistributionKeys>> pick(List<DistributionFamily> families) {
        return Input.pick("dist", families.stream().map(DistributionKeys::new).toList())
                .label("Distribution", "分布");
    }

    /** Returns the keys that every family takes. */
    public static List<Input<?>> shared() {
        return List.of(MEAN, SD, COV, MIN, MAX, PERIODS, NOMINAL, BIAS, BIAS_FROM, FRACTILE);
    }

    @Override
    public String id() {
        return family.id();
    }

    @Override
    public Text title() {
        return family.title();
    }

    @Override
    public Text description() {
        return family.description();
    }

    @Override
    public List<Input<?>> inputs() {
        List<Input<?>> inputs = new ArrayList<>(List.of(MEAN, SD, COV));
        inputs.addAll(family.inputs());
        Stream.of(MIN, MAX).filter(this::cutsAt).forEach(inputs::add);
        inputs.addAll(List.of(PERIODS, NOMINAL, BIAS, BIAS_FROM, FRACTILE));
        return inputs;
    }

    /** Whether a bound truncates, rather than being a parameter of the family. */
    boolean cutsAt(Input<Double> bound) {
        return family.inputs().stream().noneMatch(own -> own.key().equals(bound.key()));
    }

    private static Input<Double> number(String key, Range range) {
        return Input.number(key, Unit.ONE, range).optional();
    }
}
