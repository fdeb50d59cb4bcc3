package org.dodai.calibration.internal.bias;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.data.DataTable;
import org.dodai.data.TableInputs;
import org.osgi.service.component.annotations.Component;

/** Statistics of measured over predicted values. */
@Component(service = Analysis.class)
public final class BiasAnalysis implements Analysis {
    private static final int MOST_GROUPS = 100;
    private static final int MOST_RESAMPLED_BY_DEFAULT = 10_000;
    private static final int LEAST_RESAMPLES = 200;

    private static final Input<String> GROUP_BY = Input.text("group_by")
            .label("Column that names the groups", "グループ分けに使う列")
            .optional();
    private static final Input<Long> RESAMPLES = Input.whole("resamples", 0, 1_000_000)
            .label("Bootstrap resamples; 0 for no intervals", "ブートストラップの反復回数（0 で信頼区間を省略）")
            .defaultRule("2000, or 0 above 10,000 rows", "2000（10,000 行を超えるときは 0）");
    private static final Input<Long> SEED =
            Input.whole("seed", 0, Long.MAX_VALUE).label("Seed", "乱数の種").byDefault(1);

    @Override
    public String id() {
        return "bias";
    }

    @Override
    public Text title() {
        return Text.of("Bias statistics", "バイアスの統計量");
    }

    @Override
    public Text description() {
        return Text.of(
                "Statistics of bias = measured / predicted, with normal and lognormal fits, after Allen, Nowak and Bathurst (2005). They hold for the range of the data. An input of a structure can take a fit by bias_from.",
                "バイアス（実測値／予測値）の統計量を求め、正規分布と対数正規分布を当てはめます（Allen・Nowak・Bathurst 2005）。適用範囲はデータの範囲内です。当てはめた分布は bias_from で構造の入力に使えます。");
    }

    @Override
    public List<Input<?>> inputs() {
        return TableInputs.with(
                Measurements.MEASURED,
                Measurements.PREDICTED,
                GROUP_BY,
                Measurements.LOWER_BOUND_WHERE,
                Tail.INPUT,
                RESAMPLES,
                SEED);
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        DataTable table = Measurements.table(options, options.find(GROUP_BY));
        Measurements all = Measurements.read(options, table);
        Map<String, Measurements> groups = options.find(GROUP_BY)
                .map(name -> groups(table, table.column(name), all))
                .orElse(Map.of());
        Optional<Tail.Request> tail = options.find(Tail.INPUT).map(keys -> Tail.Request.read(keys, all.sample()));
        long resamples = options.getOr(RESAMPLES, all.size() > MOST_RESAMPLED_BY_DEFAULT ? 0L : 2000L);
        if (resamples > 0 && resamples < LEAST_RESAMPLES) {
            options.reject(
                    RESAMPLES,
                    Text.of(
                            "{0} resamples are too few for a 95% interval; give at least 200, or 0.",
                            "{0} 回では 95% 信頼区間に足りません。200 以上か 0 を指定してください。", resamples));
        }
        Bootstrap bootstrap = new Bootstrap((int) resamples, options.get(SEED));
        return execution -> {
            double half = groups.isEmpty() ? 1 : 0.5;
            Statistics whole = Statistics.of(all, tail, bootstrap, execution.part(0, half));
            Map<String, Statistics> byGroup = new LinkedHashMap<>();
            groups.forEach((name, tests) -> {
                double done = half * (1 + byGroup.size() / (double) groups.size());
                byGroup.put(
                        name,
                        Statistics.of(
                                tests,
                                tail,
                                bootstrap,
                                execution.part(done, Math.min(1, done + half / groups.size()))));
            });
            return result(whole, byGroup, tail.isPresent());
        };
    }

    private static Map<String, Measurements> groups(DataTable table, DataTable.Column column, Measurements all) {
        Map<String, Measurements> groups = new LinkedHashMap<>();
        column.groups().forEach((name, rows) -> {
            Measurements tests = all.only(rows);
            if (tests.size() > 0 && name.isEmpty()) {
                throw new InputException(
                        table.location(tests.tableRow(0)),
                        Text.of(
                                "{0} is blank, so the row is in no group. Fill it in on every row, also where cells are merged.",
                                "{0} が空欄のため、グループが決まりません。結合セルも含め、すべての行に記入してください。", column.heading()));
            }
            if (tests.size() > 0) {
                groups.put(name, tests);
            }
            if (groups.size() > MOST_GROUPS) {
                throw new InputException(Text.of(
                        "group_by: {0} makes more than the limit of {1} groups.",
                        "group_by の {0} ではグループが上限の {1} 個を超えます。", column.heading(), MOST_GROUPS));
            }
        });
        return groups;
    }

    private static Result result(Statistics whole, Map<String, Statistics> groups, boolean tailAsked) {
        Result.Builder result = Result.builder();
        new BiasView(whole, groups).addTo(result);
        if (!whole.sample().isComplete()) {
            result.warn(Text.of(
                    "{0} of the {1} measurements are lower bounds. The plain mean and COV take them as they stand, so that mean is too low; the fits allow for them, and are compared by likelihood since the Anderson–Darling test does not apply.",
                    "実測値 {1} 個のうち {0} 個は下限値です。標本の平均値と変動係数はこれをそのまま用いるため、平均値は過小です。当てはめた分布は下限値を考慮しており、Anderson–Darling 検定は使えないため尤度で比較します。",
                    whole.sample().bounds().length,
                    whole.sample().size()));
        }
        whole.warnings(tailAsked).forEach(result::warn);
        Fields.Builder byGroup = Fields.builder();
        groups.forEach((name, group) -> {
            byGroup.put(name, group.data().build());
            group.warnings(tailAsked)
                    .forEach(warning -> result.warn(Text.of("Group {0}: {1}", "グループ {0}: {1}", name, warning)));
        });
        Fields.Builder data = whole.data();
        return result.build((groups.isEmpty() ? data : data.put("groups", byGroup.build())).build());
    }
}
