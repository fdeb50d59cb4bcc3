package org.dodai.bridge.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.dodai.api.AnalysisException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.study.Execution;

/**
 * One run of the procedure. The factors depend on each other through the designs, so γI and γII are first found roughly,
 * then γIII, then γI and γII in full on the piers that γIII gives. Fresh samples verify the three together.
 */
final class Procedure {
    private static final int PILOT_SHARE = 4;

    private final Plan plan;
    private final Costs costs;
    private final Work work;
    private final Pushovers pushovers;
    private final Histories histories;
    private final List<Text> warnings = new ArrayList<>();
    private Calibration.Runs runs = Calibration.Runs.NONE;

    Procedure(Plan plan, Execution execution) {
        this.plan = plan;
        costs = Costs.of(plan);
        work = new Work(execution, cost());
        pushovers = new Pushovers(plan, work, costs);
        histories = new Histories(plan, work, costs);
    }

    Calibration run() {
        Factors start = new Factors(
                plan.shear().middle(),
                plan.foundation().middle(),
                plan.displacement().middle());
        Calibration.Statics pilot = statics(start, pilotSamples());
        // The full search meets whatever the pilot met that still matters.
        warnings.clear();
        Factors rough = start.withShear(pilot.shear().value())
                .withFoundation(pilot.foundation().value());
        Objective objective = objective(rough);
        Factors sized = rough.withDisplacement(objective.least().value());
        Calibration.Statics statics = statics(sized, plan.samples());
        List<Calibration.Verified> verified =
                verify(sized.withShear(statics.shear().value())
                        .withFoundation(statics.foundation().value()));
        return new Calibration(statics, objective, verified, runs, warnings);
    }

    /** Keeps the piers of these factors, and sizes the foundations for each γII and then the hoops for each γI. */
    private Calibration.Statics statics(Factors factors, int samples) {
        List<List<Design>> piers = designs(List.of(factors));
        List<Double> trials = plan.foundation().trials();
        List<List<Design>> founded = designs(
                trials.size(),
                costs.foundationDesign(),
                (designer, bridge, trial) -> designer.around(
                        piers.get(bridge).get(0).sizes().pier(), factors.withFoundation(trials.get(trial))));
        int count = feasible("γII", trials, founded, Design::meetsFoundation, factors::withFoundation);
        Curve foundations = pushovers.foundation(
                trials.subList(0, count), first(count, founded), samples, Scatter.Purpose.STATIC_SEARCH);
        Found foundation = foundations.reaching(plan.foundation().beta());

        int chosen = trials.indexOf(foundation.value());
        List<Double> hoops = plan.shear().trials();
        List<List<Design>> hooped = designs(
                hoops.size(),
                costs.hoopDesign(),
                (designer, bridge, trial) ->
                        designer.rehooped(founded.get(bridge).get(chosen).sizes(), hoops.get(trial)));
        count = feasible("γI", hoops, hooped, Design::meetsShear, factor -> new Factors(factor, 0, 0));
        Pushovers.Shears shears =
                pushovers.shear(hoops.subList(0, count), first(count, hooped), samples, Scatter.Purpose.STATIC_SEARCH);
        runs = runs.plus(foundations).plus(shears.piles());
        return new Calibration.Statics(shears, shears.reaching(plan.shear().beta()), foundations, foundation);
    }

    private Objective objective(Factors factors) {
        List<Factors> all = plan.displacement().trials().stream()
                .map(factors::withDisplacement)
                .toList();
        List<List<Design>> designs = designs(all);
        List<Integer> built = new ArrayList<>();
        for (int trial = 0; trial < all.size(); trial++) {
            Optional<Text> shortfall = shortfall(designs, trial, all.get(trial));
            shortfall.ifPresent(warnings::add);
            if (shortfall.isEmpty()) {
                built.add(trial);
            }
        }
        requireTwo(built.size());
        List<List<Histories.Outcome>> outcomes = shake(
                designs.stream()
                        .map(bridge -> built.stream().map(bridge::get).toList())
                        .toList(),
                Scatter.Purpose.DYNAMIC_SEARCH,
                all.size());
        List<Double> fitted = new ArrayList<>();
        List<List<Beta>> betas = new ArrayList<>();
        for (int i = 0; i < built.size(); i++) {
            double factor = all.get(built.get(i)).displacement();
            pierBetas(factor, column(outcomes, i)).ifPresent(each -> {
                fitted.add(factor);
                betas.add(each);
            });
        }
        requireTwo(fitted.size());
        return new Objective(fitted, betas, plan.displacement().beta());
    }

    private Optional<List<Beta>> pierBetas(double factor, List<Histories.Outcome> outcomes) {
        List<Beta> betas = new ArrayList<>();
        for (Histories.Outcome outcome : outcomes) {
            Fragility fragility = outcome.fragility(Failure.PIER);
            if (!fragility.beta().isKnown()) {
                warnings.add(Text.of(
                        "The trial γIII {0} is left out, for want of a fragility curve of the bridge {1}. {2} See runs, levels and intensity_range_gal.",
                        "橋梁 {1} のフラジリティ曲線が得られないため、試行値 γIII {0} を除きます。{2}runs、levels、intensity_range_gal を見直してください。",
                        Numbers.brief(factor, 3),
                        plan.projects().get(betas.size()).name(),
                        fragility.obstacle()));
                return Optional.empty();
            }
            betas.add(fragility.beta());
        }
        return Optional.of(betas);
    }

    private List<Calibration.Verified> verify(Factors factors) {
        List<List<Design>> designs = designs(List.of(factors));
        shortfall(designs, 0, factors).ifPresent(reason -> {
            throw new AnalysisException(reason);
        });
        Scatter.Purpose purpose = Scatter.Purpose.STATIC_VERIFICATION;
        Curve foundations = pushovers.foundation(List.of(factors.foundation()), designs, plan.samples(), purpose);
        Pushovers.Shears shears = pushovers.shear(List.of(factors.shear()), designs, plan.samples(), purpose);
        runs = runs.plus(foundations).plus(shears.piles());
        List<List<Histories.Outcome>> outcomes = shake(designs, Scatter.Purpose.DYNAMIC_VERIFICATION, 1);
        return IntStream.range(0, designs.size())
                .mapToObj(bridge -> new Calibration.Verified(
                        plan.projects().get(bridge),
                        designs.get(bridge).get(0),
                        shears.pier().of(bridge, 0),
                        shears.piles().of(bridge, 0),
                        foundations.of(bridge, 0),
                        outcomes.get(bridge).get(0).fragilities(),
                        outcomes.get(bridge).get(0).shear()))
                .toList();
    }

    private List<List<Histories.Outcome>> shake(List<List<Design>> designs, Scatter.Purpose purpose, int planned) {
        List<List<Histories.Outcome>> outcomes =
                histories.shake(designs, purpose, costs.bridges() * runsOfOne() * costs.run(planned));
        outcomes.stream().flatMap(List::stream).forEach(outcome -> runs = runs.plus(outcome, runsOfOne()));
        return outcomes;
    }

    private interface Sizing {
        Design design(Designer designer, int bridge, int trial);
    }

    private List<List<Design>> designs(List<Factors> trials) {
        return designs(
                trials.size(),
                costs.design(),
                (designer, bridge, trial) -> designer.design(trials.get(trial), plan.shocks()));
    }

    /** Gives the designs of each bridge, by trial. */
    private List<List<Design>> designs(int trials, double cost, Sizing sizing) {
        int bridges = costs.bridges();
        List<Design> all = work
                .each(
                        bridges * trials,
                        cost * bridges * trials,
                        block -> sizing.design(
                                        new Designer(plan.projects().get(block / trials)),
                                        block / trials,
                                        block % trials)
                                .numbers())
                .stream()
                .map(Design::of)
                .toList();
        return IntStream.range(0, bridges)
                .mapToObj(bridge -> all.subList(bridge * trials, (bridge + 1) * trials))
                .toList();
    }

    /** Counts the trials, from the first, to which every bridge can be designed. */
    private int feasible(
            String symbol,
            List<Double> trials,
            List<List<Design>> designs,
            BiPredicate<Design, Double> meets,
            DoubleFunction<Factors> factors) {
        for (int trial = 0; trial < trials.size(); trial++) {
            double factor = trials.get(trial);
            for (int bridge = 0; bridge < designs.size(); bridge++) {
                Design design = designs.get(bridge).get(trial);
                if (!meets.test(design, factor)) {
                    Text reason = infeasible(
                            bridge,
                            Text.plain(symbol + " " + Numbers.brief(factor, 3)),
                            design.shortfall(factors.apply(factor)).orElseThrow());
                    if (trial == 0) {
                        throw new AnalysisException(reason);
                    }
                    warnings.add(reason.then(Text.of("The search ends below that factor.", "探索はその手前までとします。")));
                    return trial;
                }
            }
        }
        return trials.size();
    }

    private Optional<Text> shortfall(List<List<Design>> designs, int trial, Factors factors) {
        return IntStream.range(0, designs.size())
                .boxed()
                .flatMap(bridge -> designs
                        .get(bridge)
                        .get(trial)
                        .shortfall(factors)
                        .map(cause -> infeasible(bridge, factors.text(), cause))
                        .stream())
                .findFirst();
    }

    private Text infeasible(int bridge, Text factors, Text cause) {
        return Text.of(
                "The bridge {0} has no feasible design for {1}: {2}.",
                "橋梁 {0} には {1} を満たす設計がありません。{2}。", plan.projects().get(bridge).name(), factors, cause);
    }

    private void requireTwo(int trials) {
        if (trials < 2) {
            Text lead = Text.of(
                    "γIII cannot be found, since fewer than two of its trials remain.",
                    "有効な試行値が 2 つ未満のため、γIII を求められません。");
            throw new AnalysisException(warnings.stream().limit(3).reduce(lead, Text::then));
        }
    }

    private static <T> List<T> column(List<List<T>> rows, int index) {
        return rows.stream().map(row -> row.get(index)).toList();
    }

    private static List<List<Design>> first(int count, List<List<Design>> designs) {
        return designs.stream().map(bridge -> bridge.subList(0, count)).toList();
    }

    private int pilotSamples() {
        return Math.max(plan.samples() / PILOT_SHARE, Math.min(plan.samples(), plan.fewestSamples()));
    }

    private long runsOfOne() {
        return (long) plan.runs() * plan.shocks().levels().size();
    }

    private double cost() {
        int trials = plan.displacement().trials().size();
        double ladders = plan.foundation().trials().size() * costs.foundationDesign()
                + plan.shear().trials().size() * costs.hoopDesign();
        double searches = (pilotSamples() + plan.samples()) * (costs.foundationSample(true) + costs.shearSample(true));
        double checks = plan.samples() * (costs.foundationSample(false) + costs.shearSample(false));
        double shaking = runsOfOne() * (costs.run(trials) + costs.run(1));
        return costs.bridges() * ((trials + 3) * costs.design() + 2 * ladders + searches + checks + shaking);
    }
}
