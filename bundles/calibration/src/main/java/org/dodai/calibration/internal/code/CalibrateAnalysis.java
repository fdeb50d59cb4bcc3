package org.dodai.calibration.internal.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.InputError;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Formula;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Reliability;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.PartialFactors;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.Assessor;
import org.dodai.calibration.internal.sizing.Checks;
import org.dodai.calibration.internal.sizing.PointInTime;
import org.dodai.calibration.internal.sizing.Sizing;
import org.dodai.calibration.internal.sizing.Step;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Calibrates a code's partial factors over a portfolio of designs of any structure type. */
@Component(service = Analysis.class)
public final class CalibrateAnalysis implements Analysis {
    /** The sizes at which the present rule is judged. */
    enum PresentSizes implements Choice {
        LIMIT,
        GIVEN;

        boolean isGiven() {
            return this == GIVEN;
        }

        @Override
        public Text label() {
            return isGiven()
                    ? Text.of("as the case gives them", "ケースの寸法のまま")
                    : Text.of("just meeting the rule", "規定をちょうど満たす寸法");
        }
    }

    static final Input<PresentSizes> PRESENT_SIZES = Input.choice("present_sizes", PresentSizes.class)
            .label("Sizes of the designs to the present rule", "現行規定による設計の寸法")
            .byDefault("limit");
    private static final Input<Map<String, Formula>> PRESENT = Input.named(
                    "present_factors", Input.formula("factor").label("Present factor", "現行の部分係数"))
            .label("Partial factors of the present rule", "現行規定の部分係数")
            .defaultRule("the structure's safety factors", "構造の所要安全率");
    private static final Input<Double> TARGET =
            Assessor.TARGET.defaultRule("the mean β of the present rule", "現行規定による β の平均");
    private static final Input<Double> FLOOR = Input.number(
                    "min_beta", Unit.ONE, Range.from(-3).to(12))
            .label("Least β that any design may have", "β の下限")
            .optional();
    private static final Input<Double> ROUND = Input.number(
                    "round_to", Unit.ONE, Range.from(1e-4).to(1))
            .label("Round the factors to multiples of this", "係数を丸める刻み")
            .byDefault(0.05);
    private static final Input<Map<String, Values>> POINT_IN_TIME = PointInTime.INPUT.optional();

    private final Reliability reliability;

    @Activate
    public CalibrateAnalysis(@Reference Reliability reliability) {
        this.reliability = reliability;
    }

    @Override
    public String id() {
        return "calibrate";
    }

    @Override
    public Text title() {
        return Text.of("Code calibration", "部分係数のキャリブレーション");
    }

    @Override
    public Text description() {
        return Text.of(
                "Designs every member of a portfolio exactly to the factors, and finds those written as free that minimise Σw(β − βT)², as the"
                        + " JCSS procedure CodeCal does. Without a target it takes the mean β of the present rule, after Hara.",
                "各設計を部分係数ちょうどに設計し、Σw(β − βT)² を最小にする free の係数を求めます（JCSS の CodeCal の手順）。目標を省略すると、原の方法に従い現行規定による β の平均を用います。");
    }

    @Override
    public List<Input<?>> inputs() {
        List<Input<?>> inputs = new ArrayList<>(Sizing.INPUTS);
        inputs.addAll(List.of(
                Checks.INPUT,
                Portfolio.INPUT,
                PartialFactors.INPUT,
                FreeFactor.INPUT,
                TARGET,
                FLOOR,
                ROUND,
                PRESENT,
                PRESENT_SIZES,
                POINT_IN_TIME,
                Assessor.SYSTEM,
                reliability.method().byDefault("form")));
        return inputs;
    }

    @Override
    public Task prepare(Study study, Values options) {
        Assessor.requireScatter(study);
        Sizing sizing = Sizing.read(options);
        Checks checks = Checks.read(study, options);
        PointInTime loads = PointInTime.read(study, options.find(POINT_IN_TIME).orElse(Map.of()));
        Rule rule = Rule.read(study, options, checks, loads);
        Rule present = Rule.fixed(study, options.find(PRESENT).orElse(Map.of()), checks, loads);
        Step step = new Step(options.get(ROUND));
        refuseIdleOptions(options, rule, step);
        List<Portfolio.Member> members = Portfolio.read(options, sizing.path());
        boolean asGiven = options.get(PRESENT_SIZES).isGiven();
        List<Study> studies = members.stream()
                .map(member -> study(study, member, sizing, asGiven))
                .toList();
        Assessor assessor = Assessor.of(reliability, options, checks, options.get(Assessor.SYSTEM));
        Calibration calibration = new Calibration(members, studies, new Designer(sizing, assessor, loads));
        List<Text> cautions = Stream.of(
                        rule.cautions(study),
                        present.cautions(study),
                        Doubts.ofLoads(loads, members),
                        options.isGiven(TARGET) || asGiven ? List.<Text>of() : Doubts.ofTarget(present, study))
                .flatMap(List::stream)
                .distinct()
                .toList();
        return execution -> {
            CalibrationReport report = new CalibrationReport(study, sizing, rule, assessor);
            cautions.forEach(report::warn);
            List<Designed> before = asGiven
                    ? calibration.asGiven(present, execution.part(0, 0.15))
                    : calibration.designs(present, new double[0], List.of(), execution.part(0, 0.15));
            // With a target of its own, a calibration can do without the present rule.
            if (options.isGiven(TARGET)
                    && !rule.factors().isEmpty()
                    && misfit(before).isPresent()) {
                report.warn(Text.of(
                        "The present rule is left out. {0}",
                        "現行規定は省略しました。{0}", misfit(before).orElseThrow()));
            } else {
                report.present(exact(before));
            }
            double target =
                    options.find(TARGET).orElseGet(() -> Spread.of(before, 0).mean());
            report.aim(target, options.isGiven(TARGET), options.find(FLOOR));
            if (!rule.free().isEmpty()) {
                Calibration.Optimum optimum = calibration.optimise(
                        rule, target, options.find(FLOOR).orElse(Double.NEGATIVE_INFINITY), execution.part(0.15, 0.9));
                report.calibrated(optimum.factors(), exact(optimum.designs()));
                double[] rounded = optimum.objective().rounded(optimum.factors(), step);
                report.rounded(
                        rounded,
                        calibration.designs(rule, rounded, optimum.objective().tangents(), execution.part(0.9, 1)));
            } else if (!rule.factors().isEmpty()) {
                report.calibrated(
                        new double[0],
                        exact(calibration.designs(rule, new double[0], List.of(), execution.part(0.15, 1))));
            }
            return report.build();
        };
    }

    private static void refuseIdleOptions(Values options, Rule rule, Step step) {
        if (options.isGiven(PRESENT) && options.get(PRESENT_SIZES).isGiven()) {
            options.reject(
                    PRESENT,
                    Text.of(
                            "with present_sizes: given, no design is sized to these factors; leave out one of the two.",
                            "present_sizes: given では、この係数で寸法を決める設計がありません。どちらか一方を省いてください。"));
        }
        for (Input<?> option : List.of(FLOOR, ROUND)) {
            if (rule.free().isEmpty() && options.isGiven(option)) {
                options.reject(
                        option, Text.of("no factor is free, so this has no effect.", "求める係数がないため、この指定は効果がありません。"));
            }
        }
        rule.free().stream()
                .filter(factor -> step.above(factor.low()) > factor.high())
                .forEach(factor -> options.reject(
                        ROUND,
                        Text.of(
                                "the range of {0} holds no multiple of {1}; give a finer round_to.",
                                "{0} の範囲に {1} の倍数がありません。round_to を小さくしてください。", factor.name(), step.size())));
    }

    /** The size that the case gives may not suit a member, which then starts from the strong end of the range. */
    private static Study study(Study study, Portfolio.Member member, Sizing sizing, boolean asGiven) {
        InputException refusal;
        try {
            return study.with(member.inputs());
        } catch (InputException e) {
            refusal = e;
        }
        for (double size : asGiven
                ? new double[0]
                : new double[] {sizing.high(), (sizing.low() + sizing.high()) / 2, sizing.low()}) {
            Map<String, Double> sized = new LinkedHashMap<>(member.inputs());
            sized.put(sizing.path(), size);
            try {
                return study.with(sized);
            } catch (InputException e) {
                refusal = size == sizing.high() ? e : refusal;
            }
        }
        throw new InputException(refusal.errors().stream()
                .map(error -> new InputError(Location.UNKNOWN, member.about(error.text())))
                .toList());
    }

    private static Optional<Text> misfit(List<Designed> designs) {
        return designs.stream()
                .filter(each -> !each.misfit().isEmpty())
                .findFirst()
                .map(each -> each.member().about(each.misfit()));
    }

    private static List<Designed> exact(List<Designed> designs) {
        if (misfit(designs).isPresent()) {
            throw new InputException(misfit(designs).orElseThrow());
        }
        return designs;
    }
}
