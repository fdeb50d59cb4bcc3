package org.dodai.calibration.internal.loads;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Constant;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Formula;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.probability.RandomVariable;

/** The loads, the responses and the size of the simulation as a case gives them. */
final class LoadInputs {
    private static final int MOST_LOADS = 20;
    private static final int MOST_RESPONSES = 50;
    private static final int MOST_NEAR = 10_000;
    private static final int FEWEST_BEYOND = 100;
    private static final double MOST_STATES_PER_LIFE = 1e7;
    private static final double MOST_STATES = 1e10;
    private static final Input<RandomVariable> DIST = Input.distribution();
    private static final Input<Values> INTENSITY =
            Input.group("intensity", DIST).label("Intensity in one interval or pulse", "1 期間または 1 回の荷重強度");

    static final Input<Double> YEARS = Input.number(
                    "service_life_years", LoadProcess.YEAR, Range.above(0).to(10_000))
            .label("Service life", "設計供用期間")
            .example(100);
    static final Input<Map<String, Values>> LOADS = Input.named(
                    "loads", Input.group("load", LoadProcess.PICK, INTENSITY))
            .label("Loads", "荷重")
            .help("A factor multiplies the nominal value of the intensity.", "荷重係数は荷重強度の公称値（基本値）に掛けます。")
            .example(
                    "{dead: {process: constant, intensity: {dist: normal, bias: 1, cov: 0.05}}, live: {process: renewal,"
                            + " interval_years: 1, intensity: {dist: gumbel, bias: 0.55, cov: 0.2}}}");
    static final Input<Map<String, Formula>> RESPONSES = Input.named(
                    "responses", Input.formula("response").label("Response", "応答"))
            .label("Responses", "応答")
            .help("Formulas of the loads' names. Negate one to study its minimum.", "荷重の名前を使った式。最小値を調べるには符号を反転します。")
            .example("{moment: 100 * dead + 60 * live}");
    static final Input<Representative> REPRESENTATIVE = Input.choice("representative", Representative.class)
            .label("Representative value of a maximum", "最大値分布の代表値")
            .byDefault("auto");
    static final Input<Double> FRACTILE = Input.number(
                    "fractile", Unit.ONE, Range.above(0).below(1))
            .label("Probability of a maximum below the representative value", "代表値の非超過確率")
            .byDefault(0.95);
    static final Input<Long> SAMPLES = Input.whole("samples", 2000, 100_000_000)
            .label("Number of service lives", "シミュレーションする供用期間の数")
            .byDefault(100_000);
    static final Input<Long> LIVES_NEAR = Input.whole("lives_near", 2, MOST_NEAR)
            .label("Lives nearest to the representative value that give the factors", "荷重係数を求める代表値近傍の標本数")
            .defaultRule("1% of the lives, at most 10000 and a fifth of the tail", "全体の 1%（10000 以下、かつ裾の標本数の 1/5 以下）")
            .unconfirmed();
    static final Input<Long> SEED = Input.whole("seed", 0, Long.MAX_VALUE)
            .label("Seed of the random numbers", "乱数の種")
            .byDefault(1);

    private LoadInputs() {}

    static Plan read(Values options) {
        if (options.get(LOADS).size() > MOST_LOADS || options.get(RESPONSES).size() > MOST_RESPONSES) {
            throw new InputException(Text.of(
                    "there are {0} loads and {1} responses; the limits are {2} and {3}.",
                    "荷重が {0} 個、応答が {1} 個あります。上限はそれぞれ {2} 個、{3} 個です。",
                    options.get(LOADS).size(),
                    options.get(RESPONSES).size(),
                    MOST_LOADS,
                    MOST_RESPONSES));
        }
        List<Load> loads = new ArrayList<>();
        options.get(LOADS).forEach((name, keys) -> loads.add(load(name, keys)));
        List<Response> responses = responses(options, loads);
        long samples = options.get(SAMPLES);
        double fractile = options.get(FRACTILE);
        double tail = Math.min(fractile, 1 - fractile);
        long near = options.getOr(LIVES_NEAR, Math.min(MOST_NEAR, Math.round(samples * Math.min(0.01, tail / 5))));
        if (options.isGiven(FRACTILE) && responses.stream().allMatch(Response::byMean)) {
            options.reject(
                    FRACTILE,
                    Text.of(
                            "it has no effect, since every response is taken at its mean. Leave it out, or set representative: fractile.",
                            "すべての応答で平均値を代表値とするため使われません。省くか、representative: fractile を指定してください。"));
        } else if (Math.round(samples * tail) < FEWEST_BEYOND) {
            options.reject(
                    SAMPLES,
                    Text.of(
                            "{0} lives are too few for the fractile {1}; give at least {2}.",
                            "非超過確率 {1} に対して {0} は少なすぎます。{2} 以上にしてください。",
                            samples,
                            fractile,
                            Math.round(FEWEST_BEYOND / tail)));
        } else if (near > samples * tail) {
            options.reject(
                    LIVES_NEAR,
                    Text.of(
                            "{0} of {1} lives are not all near the representative value; give at most {2}.",
                            "{1} 個中の {0} 個では代表値の近傍といえません。{2} 以下にしてください。", near, samples, (long) (samples * tail)));
        }
        Plan plan = new Plan(
                List.copyOf(loads), responses, options.get(YEARS), fractile, samples, (int) near, options.get(SEED));
        if (plan.statesPerLife() > MOST_STATES_PER_LIFE || plan.statesPerLife() * samples > MOST_STATES) {
            options.reject(
                    SAMPLES,
                    Text.of(
                            "the loads change about {0} times in each of {1} lives; the limits are 1e7 in a life and 1e10 in all. Give fewer"
                                    + " samples, or describe a fast load by its maximum over a longer interval.",
                            "{1} 回の供用期間それぞれで荷重が約 {0} 回変化します（上限は 1 期間あたり 1e7 回、合計 1e10 回）。samples を減らすか、変動の速い荷重をより長い期間の最大値で表してください。",
                            Numbers.brief(plan.statesPerLife(), 3),
                            samples));
        }
        return plan;
    }

    /** Returns warnings about loads whose nominal value was left to default to the mean. */
    static List<Text> warnings(Values options) {
        List<Text> warnings = new ArrayList<>();
        options.get(LOADS).forEach((name, keys) -> {
            Values intensity = keys.get(INTENSITY);
            if (Stream.of("nominal", "bias", "bias_from", "fractile")
                    .map(Input::text)
                    .noneMatch(intensity::isGiven)) {
                warnings.add(Text.of(
                        "{0} has no nominal value, so its factors multiply its mean, {1}. Give nominal if the code's basic value is another.",
                        "{0} に公称値がないため、荷重係数は平均値 {1} に対するものです。基準の基本値が異なる場合は nominal を指定してください。",
                        name,
                        intensity.get(DIST).variable().nominal()));
            }
        });
        return warnings;
    }

    static void requireLoads(Collection<String> names, List<Load> loads, Values keys, Input<?> input) {
        List<String> known = loads.stream().map(Load::name).toList();
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> keys.reject(
                        input,
                        Text.of("{0} is not a load.", "荷重 {0} はありません。", name).then(Spelling.advice(name, known))));
    }

    private static Load load(String name, Values keys) {
        LoadProcess process = keys.get(LoadProcess.PICK).extension();
        Load load = new Load(
                name,
                process.title(),
                process.timing().apply(keys),
                keys.get(INTENSITY).get(DIST));
        if (!(load.nominal() > 0)) {
            keys.reject(
                    INTENSITY,
                    Text.of(
                            "the nominal value, which the factor multiplies, is {0}; give a nominal above 0.",
                            "荷重係数を掛ける公称値が {0} です。0 より大きい nominal を指定してください。", load.nominal()));
        }
        return load;
    }

    private static List<Response> responses(Values options, List<Load> loads) {
        Map<String, Variable> names = new LinkedHashMap<>();
        loads.forEach(load -> names.put(load.name(), load.intensity().variable()));
        List<Variable> variables = List.copyOf(names.values());
        List<Response> responses = new ArrayList<>();
        options.get(RESPONSES).forEach((name, typed) -> {
            Expr formula = typed.over(names);
            List<Integer> uses = Graph.nodes(List.of(formula), Variable.class).stream()
                    .map(variables::indexOf)
                    .sorted()
                    .toList();
            // A formula that could not be read is NaN, and has had its error.
            if (uses.isEmpty() && !(formula instanceof Constant && Double.isNaN(formula.nominal()))) {
                options.reject(
                        RESPONSES,
                        Text.of(
                                "{0} uses no load; write it in terms of {1}.",
                                "{0} が荷重を含みません。{1} を使って書いてください。", name, Text.list(names.keySet())));
            }
            boolean byMean = options.get(REPRESENTATIVE)
                    .isMean(uses.stream().map(loads::get).anyMatch(Load::isEarthquake));
            responses.add(new Response(name, formula, Program.compile(List.of(formula), variables), uses, byMean));
        });
        if (responses.stream().noneMatch(response -> response.uses().isEmpty())) {
            IntStream.range(0, loads.size())
                    .filter(j -> responses.stream()
                            .noneMatch(response -> response.uses().contains(j)))
                    .forEach(j -> options.reject(
                            LOADS,
                            Text.of(
                                    "no response uses {0}, so it can have no factor; use it or leave it out.",
                                    "{0} を含む応答がなく、荷重係数を決められません。応答に含めるか、省いてください。",
                                    loads.get(j).name())));
        }
        return List.copyOf(responses);
    }
}
