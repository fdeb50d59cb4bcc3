package org.dodai.calibration.internal.bias;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.data.TableInputs;
import org.osgi.service.component.annotations.Component;

/** Load and resistance factors from the mean and scatter of the bias. */
@Component(service = Analysis.class)
public final class BiasFactorsAnalysis implements Analysis {
    private static final Input<Double> N = Input.number(
                    "n", Unit.ONE, Range.above(0).to(6))
            .label("Standard deviations from the mean", "平均値からの隔たり（標準偏差の倍数）")
            .defaultRule("α·βT with target_beta, or else 2", "target_beta があれば α·βT、なければ 2");
    private static final Input<Double> TARGET_BETA = Input.number(
                    "target_beta", Unit.ONE, Range.above(0).to(6))
            .label("Target reliability index, in place of n", "目標信頼性指標（n の代わり）")
            .optional();
    private static final Input<Double> ALPHA = Input.number(
                    "alpha", Unit.ONE, Range.above(0).to(1))
            .label("Sensitivity factor", "感度係数")
            .defaultRule("0.75 (Miyata and Nakane)", "0.75（宮田・中根）");
    private static final Input<Double> MEAN = Input.number(
                    "mean", Unit.ONE, Range.above(0).to(1e6))
            .label("Mean bias", "バイアスの平均値")
            .defaultRule("from the data, or else 1", "データから算出（データがなければ 1）");
    private static final Input<Double> COV = Input.number(
                    "cov", Unit.ONE, Range.from(0).to(10))
            .label("COV of the bias, in place of data", "バイアスの変動係数（data の代わり）")
            .optional();
    private static final List<Input<?>> COLUMNS =
            List.of(Measurements.MEASURED, Measurements.PREDICTED, Measurements.LOWER_BOUND_WHERE);
    private static final Input<Values> RESISTANCE = side(Side.RESISTANCE).label("Bias of the resistance", "耐力のバイアス");
    private static final Input<Values> LOAD = side(Side.LOAD).label("Bias of the load", "荷重のバイアス");

    @Override
    public String id() {
        return "bias-factors";
    }

    @Override
    public Text title() {
        return Text.of("Partial factors from bias", "バイアスによる部分安全係数");
    }

    @Override
    public Text description() {
        return Text.of(
                "Miyata and Nakane's equations 5 to 8: φ = μ(1 − n·COV) and γ = μ(1 + n·COV). They assume a normal bias, so each factor is verified against the measurements, where these are given.",
                "宮田・中根の式(5)～(8)、φ = μ(1 − n·COV)、γ = μ(1 + n·COV) によります。バイアスを正規分布と仮定した式のため、実測値があれば係数をそれで検証します。");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(N, TARGET_BETA, ALPHA, RESISTANCE, LOAD);
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        Expr n = multiple(options);
        List<BiasFactor> factors = new ArrayList<>();
        for (Side side : Side.values()) {
            Input<Values> input = side == Side.LOAD ? LOAD : RESISTANCE;
            if (options.isGiven(input)) {
                factors.add(factor(side, options.get(input), n));
            }
        }
        if (factors.isEmpty()) {
            throw new InputException(Text.of(
                    "give load, resistance or both, each with mean and cov or with data.",
                    "load か resistance（または両方）を、mean と cov、あるいは data で指定してください。"));
        }
        return execution -> result(n, factors);
    }

    private static Input<Values> side(Side side) {
        List<Input<?>> members = new ArrayList<>(List.of(MEAN, COV));
        members.addAll(TableInputs.optionalWith(COLUMNS.toArray(Input<?>[]::new)));
        return Input.group(side.key(), members.toArray(Input<?>[]::new));
    }

    private static Expr multiple(Values options) {
        if (!options.isGiven(TARGET_BETA)) {
            if (options.isGiven(ALPHA)) {
                options.reject(
                        ALPHA,
                        Text.of(
                                "alpha needs target_beta, and takes the place of n.",
                                "alpha には target_beta が必要です（n の代わりに使います）。"));
            }
            return Variable.of("n", "n", Unit.ONE, N.label(), options.getOr(N, 2.0));
        }
        if (options.isGiven(N)) {
            options.reject(
                    N,
                    Text.of(
                            "give n or target_beta, not both, since n = α·βT.",
                            "n = α·βT のため、n と target_beta はどちらか一方だけを指定してください。"));
        }
        return Quantity.named("n", "n", Unit.ONE)
                .label(N.label().english(), N.label().japanese())
                .clause(Text.of("Miyata and Nakane, 2.3", "宮田・中根 2.3"))
                .is(Variable.of("alpha", "α", Unit.ONE, ALPHA.label(), options.getOr(ALPHA, 0.75))
                        .times(Variable.of(
                                "target_beta", "β_T", Unit.ONE, TARGET_BETA.label(), options.get(TARGET_BETA))));
    }

    private static BiasFactor factor(Side side, Values keys, Expr n) {
        if (!TableInputs.isGiven(keys)) {
            COLUMNS.stream()
                    .filter(keys::isGiven)
                    .forEach(input -> keys.reject(
                            input, Text.of("this key needs a table; give data too.", "このキーには表が必要です。data も指定してください。")));
            double cov = keys.find(COV)
                    .orElseThrow(() -> new InputException(
                            Text.of("{0} needs cov, or data.", "{0} には cov か data が必要です。", side.key())));
            return new BiasFactor(side, keys.getOr(MEAN, 1.0), cov, n, Optional.empty());
        }
        Stream.of(MEAN, COV)
                .filter(keys::isGiven)
                .forEach(input -> keys.reject(
                        input,
                        Text.of(
                                "the mean and COV come from the data; leave out this key, or data.",
                                "平均値と変動係数はデータから求めます。このキーか data を省いてください。")));
        Measurements tests = Measurements.read(keys, Measurements.table(keys, Optional.empty()));
        Sample sample = tests.sample();
        Fit normal = Fit.of(Family.NORMAL, sample)
                .orElseThrow(() -> new InputException(Text.of(
                        "the biases of {0} do not scatter, so no factor follows from them.",
                        "{0} はバイアスにばらつきがなく、係数を求められません。", tests.title())));
        return new BiasFactor(side, normal.mean(), normal.cov(), n, Optional.of(tests));
    }

    private static Result result(Expr n, List<BiasFactor> factors) {
        Result.Builder result = Result.builder();
        Fields.Builder data =
                Fields.builder().put("n", n.nominal()).put("promised_coverage", BiasFactor.promised(n.nominal()));
        if (n instanceof Quantity product) {
            result.add(new Block.Working(product));
        }
        for (BiasFactor factor : factors) {
            Side side = factor.side();
            data.put(side.factorKey, factor.factor());
            result.add(factor.working())
                    .headline(side.key(), Text.of("Partial factor", "部分安全係数"), Cell.fixed(factor.factor(), 3));
            factor.warnings().forEach(result::warn);
        }
        factors.forEach(factor -> data.put(factor.side().key(), factor.data()));
        Table table = BiasView.withoutBlankColumns(
                Text.of(
                        "Factors for n = {0}, and the share of values that they cover",
                        "n = {0} の係数とその包含率", n.nominal()),
                List.of(
                        Text.EMPTY,
                        Text.of("Data", "個数"),
                        Text.of("Mean\nbias", "バイアス\n平均値"),
                        Text.of("COV", "変動係数"),
                        Text.of("Factor", "係数"),
                        Text.of("Promised", "期待される\n包含率"),
                        Text.of("Covered\nin data", "実測値の\n包含率"),
                        Text.of("Would do\nfor data", "実測値に\n必要な係数"),
                        Text.of("Covered if\nlognormal", "対数正規の\n包含率"),
                        Text.of("Would do if\nlognormal", "対数正規に\n必要な係数")),
                factors.stream().map(BiasFactor::cells).toList());
        result.add(table).summarise(table);
        if (!factors.stream().allMatch(BiasFactor::isVerified)) {
            Block note = new Block.Paragraph(Text.of(
                    "A factor from a stated mean and COV is not verified. Give data to check it against measurements.",
                    "平均値と変動係数だけから求めた係数は未検証です。data を指定すると実測値で検証します。"));
            result.add(note).summarise(note);
        }
        factors.forEach(factor -> factor.plot().ifPresent(result::add));
        return result.build(data.build());
    }
}
