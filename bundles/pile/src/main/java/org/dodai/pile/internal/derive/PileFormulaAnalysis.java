package org.dodai.pile.internal.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.data.TableInputs;
import org.osgi.service.component.annotations.Component;

/** A bearing formula of known reliability from load tests. */
@Component(service = Analysis.class)
public final class PileFormulaAnalysis implements Analysis {
    static final Input<Double> LOAD_COV = Input.number(
                    "load_cov", Unit.ONE, Range.from(0).to(1))
            .label("COV of the long-term load", "長期荷重の変動係数")
            .byDefault(0.1);
    static final Input<Double> TARGET = Input.number(
                    "target_beta", Unit.ONE, Range.above(0).to(6))
            .label("Target β", "目標信頼性指標")
            .byDefault(3);

    private static final Input<List<Double>> K = Input.list(
                    "k", Input.number("k", Unit.ONE, Range.from(0).to(5)).label("k", "k"))
            .label("Standard deviations below the mean to try", "検討する係数 k")
            .byDefault("[0, 0.5, 1, 1.28, 1.64, 2]");
    private static final Input<Double> SAFETY_FACTOR = Input.number(
                    "safety_factor", Unit.ONE, Range.from(1).to(10))
            .label("Long-term safety factor F", "長期の安全率 F")
            .byDefault(3);
    private static final Input<List<Double>> TABLE = Input.list(
                    "table_load_covs",
                    Input.number("cov", Unit.ONE, Range.from(0).to(1)).label("COV", "変動係数"))
            .label("Load COVs in the table of β", "β の表に示す荷重の変動係数")
            .byDefault("[0, 0.1, 0.2, 0.3, 0.4, 0.5]");
    private static final Input<Place.Part> PART = Input.choice("part", Place.Part.class)
            .label("Where the resistance acts", "支持力度の適用部位")
            .help("A formula file needs it.", "算定式のファイルの出力に必要です。")
            .optional();
    private static final Input<Place.Soil> SOIL = Input.choice("soil", Place.Soil.class)
            .label("Soil that it holds for", "適用する土質")
            .defaultRule("any", "any");
    private static final Input<Map<String, Values>> TIP =
            bySoil("tip").label("Tests of the tip, by soil", "土質ごとの先端支持力度のデータ");
    private static final Input<Map<String, Values>> SHAFT =
            bySoil("shaft").label("Tests of the shaft, by soil", "土質ごとの周面摩擦力度のデータ");
    private static final Input<Double> ABOVE =
            reach("above").label("Diameters above the tip", "先端から上方の範囲（杭径の倍数）").byDefault(4);
    private static final Input<Double> BELOW =
            reach("below").label("Diameters below the tip", "先端から下方の範囲（杭径の倍数）").byDefault(1);
    private static final Input<Values> WINDOW = Input.group("window", ABOVE, BELOW)
            .label("Window in which the tests' tip N was averaged", "試験杭の先端平均 N 値の算定範囲");
    private static final Input<String> TITLE =
            Input.text("title").label("Title of the formula", "算定式の名称").optional();

    private static final int MOST_LISTED = 100;

    @Override
    public String id() {
        return "pile-formula";
    }

    @Override
    public Text title() {
        return Text.of("Bearing formula from load tests", "載荷試験による支持力算定式の作成");
    }

    @Override
    public Text description() {
        return Text.of(
                "Regresses unit resistance on N, lowers the line by kσ, and chooses the smallest k that reaches a target β, after Ogura, Hino and Karkee. Give one table as data, or several under tip and shaft. The formula holds for the kind of pile and the range of the tests, and β for long-term loads.",
                "小椋・日野・Karkee の方法で、支持力度を N 値で回帰し、kσ 下げた線のうち目標 β を満たす最小の k を採用します。データは data に 1 つ、または tip と shaft に複数指定します。算定式の適用範囲は試験と同じ杭種・範囲で、β は長期荷重に対する値です。");
    }

    @Override
    public List<Input<?>> inputs() {
        return TableInputs.optionalWith(Stream.concat(
                        ResistanceKeys.own().stream(),
                        Stream.of(
                                PART,
                                SOIL,
                                TIP,
                                SHAFT,
                                K,
                                SAFETY_FACTOR,
                                LOAD_COV,
                                TARGET,
                                TABLE,
                                WholePiles.INPUT,
                                WINDOW,
                                TITLE))
                .toArray(Input<?>[]::new));
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        boolean byPlace = options.isGiven(TIP) || options.isGiven(SHAFT);
        if (TableInputs.isGiven(options) == byPlace) {
            throw new InputException(Text.of(
                    "give the tests either as data, for one line, or under tip and shaft, for a whole formula.",
                    "試験データは、式が 1 つなら data に、算定式一式なら tip と shaft の下に、どちらか一方で指定してください。"));
        }
        List<UnitResistance> components = byPlace ? several(options) : List.of(one(options));
        List<Place> places = components.stream()
                .flatMap(component -> component.place().stream())
                .toList();
        if (options.isGiven(WINDOW) && places.stream().noneMatch(place -> place.part() == Place.Part.TIP)) {
            options.reject(
                    WINDOW,
                    Text.of(
                            "the window belongs to a tip, and the formula has none.",
                            "window は先端の式に用いますが、先端の式がありません。"));
        }
        Optional<WholePiles> piles = options.find(WholePiles.INPUT)
                .filter(keys -> !places.isEmpty())
                .map(keys -> WholePiles.read(
                        keys,
                        places,
                        places.stream()
                                .map(place -> byPlace ? keysOf(options, place) : options)
                                .toList()));
        List<Double> ks = sorted(options, K, Stream.empty());
        List<Double> covs = sorted(options, TABLE, Stream.of(options.get(LOAD_COV)));
        FormulaFile file = new FormulaFile(
                options.find(TITLE).map(Text::plain).orElse(Text.of("Formula from load tests", "載荷試験による算定式")),
                options.get(WINDOW).get(ABOVE),
                options.get(WINDOW).get(BELOW));
        return execution -> {
            List<List<Trial>> trials = components.stream()
                    .map(component -> ks.stream().map(component::trial).toList())
                    .toList();
            Loading loading = new Loading(options.get(SAFETY_FACTOR), options.get(LOAD_COV));
            return new DerivationReport(new Derivation(ks, trials, loading, covs, options.get(TARGET)))
                    .build(byPlace, piles, file);
        };
    }

    private static Values keysOf(Values options, Place place) {
        return Objects.requireNonNull(options.find(place.part() == Place.Part.TIP ? TIP : SHAFT)
                .orElseThrow()
                .get(place.soil().word()));
    }

    private static UnitResistance one(Values options) {
        if (!options.isGiven(PART)) {
            Stream.<Input<?>>of(SOIL, WholePiles.INPUT, TITLE)
                    .filter(options::isGiven)
                    .forEach(key -> options.reject(
                            key,
                            Text.of(
                                    "this key needs part: tip or part: shaft.",
                                    "このキーには part: tip か part: shaft が必要です。")));
        }
        return ResistanceKeys.read(
                options,
                options.find(PART)
                        .map(part -> new Place(part, options.find(SOIL).orElse(Place.Soil.ANY))));
    }

    private static List<UnitResistance> several(Values options) {
        Stream.concat(ResistanceKeys.own().stream(), Stream.of(PART, SOIL))
                .filter(options::isGiven)
                .forEach(key -> options.reject(
                        key,
                        Text.of(
                                "this key goes with data; here, each soil under tip and shaft has its own keys.",
                                "このキーは data と併用します。tip と shaft では土質ごとに指定してください。")));
        List<UnitResistance> components = new ArrayList<>();
        for (Place.Part part : Place.Part.values()) {
            Input<Map<String, Values>> key = part == Place.Part.TIP ? TIP : SHAFT;
            options.find(key)
                    .orElse(Map.of())
                    .forEach((word, keys) -> Stream.of(Place.Soil.values())
                            .filter(soil -> soil.word().equals(word))
                            .findFirst()
                            .ifPresentOrElse(
                                    soil -> components.add(
                                            ResistanceKeys.read(keys, Optional.of(new Place(part, soil)))),
                                    () -> options.reject(
                                            key,
                                            Text.of(
                                                    "\"{0}\" is no soil; use {1}.",
                                                    "「{0}」は土質名ではありません。{1} を使ってください。",
                                                    word,
                                                    Place.words(Place.Soil.values())))));
        }
        return components;
    }

    private static List<Double> sorted(Values options, Input<List<Double>> list, Stream<Double> more) {
        if (options.get(list).size() > MOST_LISTED) {
            options.reject(
                    list,
                    Text.of(
                            "{0} values are too many; give at most {1}.",
                            "値が {0} 個あります。{1} 個以下にしてください。", options.get(list).size(), MOST_LISTED));
        }
        return Stream.concat(options.get(list).stream(), more)
                .distinct()
                .sorted()
                .toList();
    }

    private static Input<Map<String, Values>> bySoil(String key) {
        return Input.named(
                        key,
                        Input.group(
                                        "soil",
                                        TableInputs.with(ResistanceKeys.own().toArray(Input<?>[]::new))
                                                .toArray(Input<?>[]::new))
                                .label("Tests", "試験データ"))
                .help("Under sand, gravel, clay, humus, rock or any.", "sand、gravel、clay、humus、rock、any の下に指定します。")
                .optional();
    }

    private static Input<Double> reach(String key) {
        return Input.number(key, Unit.ONE, Range.from(0).to(20));
    }
}
