package org.dodai.reinforcedwall.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.model.Situation;
import org.dodai.soil.GlobalStability;

/** Puts the checks of a wall together, situation by situation. What all situations share is said in the first. */
final class Assembly {
    /** A group of checks. */
    enum Scope implements Choice {
        INTERNAL,
        EXTERNAL,
        GLOBAL;

        @Override
        public Text label() {
            return switch (this) {
                case INTERNAL -> Text.of("Internal stability", "内的安定");
                case EXTERNAL -> Text.of("External stability", "外的安定");
                case GLOBAL -> Text.of("Global stability", "全体安定");
            };
        }
    }

    static final Input<List<Scope>> SCOPE = Input.list("scope", Input.choice("group", Scope.class))
            .label("Groups of checks to make", "照査の範囲")
            .defaultRule("internal, external and global", "internal・external・global のすべて");
    static final Input<Map<String, Values>> SITUATIONS = Input.named(
                    "situations",
                    Input.group(
                            "situation",
                            Actions.KH,
                            Actions.SURCHARGE,
                            Actions.SPECTRAL,
                            Actions.ROCK,
                            Actions.INERTIA,
                            Actions.GRIP,
                            Thrust.METHOD,
                            Thrust.FRICTION,
                            External.LIMIT,
                            External.ALLOWABLE,
                            Factor.Group.REQUIRED.input(),
                            Factor.Group.LOAD.input(),
                            Factor.Group.RESISTANCE.input()))
            .label("Design situations", "設計状況")
            .byDefault("{static: {}}")
            .example("""
                    static: {}
                    # level2: {kh: 0.2}
                    """);

    private final Wall wall;
    private final Loading loading;
    private final List<Scope> scope;
    private final Optional<Global> section;
    private final Set<Text> said = new HashSet<>();

    Assembly(Values inputs) {
        wall = new Wall(inputs);
        loading = new Loading(wall);
        scope = inputs.find(SCOPE).orElse(List.of(Scope.values()));
        section = wall.ground.filter(ground -> scope.contains(Scope.GLOBAL)).map(ground -> new Global(wall, ground));
        if (wall.ground.isEmpty() && inputs.isGiven(Global.INPUT)) {
            inputs.reject(Global.INPUT, Soils.NEEDS_GROUND);
        }
        if (wall.ground.isEmpty() && inputs.isGiven(SCOPE) && scope.contains(Scope.GLOBAL)) {
            inputs.reject(
                    SCOPE, Text.of("global is among them.", "global が含まれています。").then(Soils.NEEDS_GROUND));
        }
        if (!scope.contains(Scope.INTERNAL) && inputs.isGiven(Loading.compare(List.of()))) {
            inputs.reject(SCOPE, Text.of("compare needs internal among them.", "compare には internal が必要です。"));
        }
    }

    Model model() {
        List<Situation> situations = new ArrayList<>();
        wall.inputs
                .get(SITUATIONS)
                .forEach(
                        (name, keys) -> situations.add(situation(name, new Actions(wall, keys), situations.isEmpty())));
        return Model.of(situations);
    }

    private Situation situation(String name, Actions actions, boolean first) {
        Situation.Builder situation = Situation.named(name)
                .describe(Text.of(
                                "{0}. Code: {1}. Load model: {2}.",
                                "{0}。設計基準: {1}。張力の算定法: {2}。",
                                actions.seismic ? Text.of("Seismic", "地震時") : Text.of("Static", "常時"),
                                wall.code.label(),
                                loading.model.title())
                        .then(first ? loading.model.description() : Text.EMPTY));
        Consumer<Text> once = warning -> {
            if (said.add(warning)) {
                situation.warn(warning);
            }
        };
        Optional<GlobalStability> global = section.map(each -> each.under(actions));
        situation.figure(SectionDrawing.of(
                wall,
                actions,
                section.map(each -> each.site().inFront()).orElse(List.of()),
                global.map(GlobalStability::surface).orElse(List.of())));
        if (scope.contains(Scope.INTERNAL)) {
            internal(situation, actions, first, once);
        }
        if (scope.contains(Scope.EXTERNAL)) {
            new External(wall, actions).addTo(situation);
        }
        section.filter(each -> first).ifPresent(each -> each.site().warn(situation));
        global.ifPresent(each -> each.addTo(situation, actions.factors.get(Factor.REQUIRED_GLOBAL)));
        for (Scope group : Scope.values()) {
            if (!scope.contains(group)) {
                situation.notChecked(group.label(), Text.of("It is left out of scope.", "scope に含まれていません。"));
            } else if (group == Scope.GLOBAL && global.isEmpty()) {
                situation.notChecked(group.label(), Soils.NEEDS_GROUND);
            }
        }
        if (global.isEmpty() && loading.model.predictsWorkingLoads()) {
            once.accept(Text.of(
                            "The load model {0} predicts working loads, which fall short of limit equilibrium. The design is not complete without the global check.",
                            "荷重モデル {0} は供用時の張力を推定するもので、極限平衡に必要な張力を下回ります。全体安定を照査しなければ設計は完結しません。", loading.model.id())
                    .then(wall.ground.isEmpty() ? Soils.NEEDS_GROUND : Text.EMPTY));
        }
        actions.factors.unused().forEach(situation::warn);
        return situation
                .notChecked(
                        Text.of("Settlement, drainage and the facing units", "沈下・排水・壁面材"),
                        Text.of("The model has dry soil, and no stresses in the facing.", "このモデルは地下水と壁面材の応力を扱いません。"))
                .build();
    }

    private void internal(Situation.Builder situation, Actions actions, boolean first, Consumer<Text> warn) {
        List<Expr> tension = loading.tension(actions, situation, warn);
        Internal internal = new Internal(wall, actions, tension);
        situation.figure(LayerViews.checks(wall, tension, internal));
        internal.addTo(situation);
        if (!first) {
            return;
        }
        situation.check(Detailing.anchorage(wall));
        Detailing.warnings(wall).forEach(warn);
        List<Loading.Curve> others = loading.compared(actions, warn);
        List<Loading.Curve> curves = Stream.concat(
                        Stream.of(new Loading.Curve(loading.model, tension)), others.stream())
                .toList();
        situation.figure(LayerViews.plot(wall, curves));
        if (!others.isEmpty()) {
            situation.figure(LayerViews.comparison(wall, curves));
        }
        others.forEach(curve -> situation.step(
                Text.of("For comparison: {0}", "比較: {0}", curve.model().title()),
                curve.tension().toArray(Expr[]::new)));
    }
}
