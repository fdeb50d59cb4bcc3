package org.dodai.seismic.internal.block;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.result.Block;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.seismic.Accelerogram;
import org.dodai.seismic.Motions;
import org.osgi.service.component.annotations.Component;

/** How far a rigid block slides, with a yield coefficient that is given or is the structure's. */
@Component(service = Analysis.class)
public final class SlidingBlockAnalysis implements Analysis {
    private static final Input<Double> KY = Input.number(
                    "ky", Unit.ONE, Range.from(-5).to(5))
            .label("Yield coefficient", "降伏震度")
            .defaultRule("the structure's critical kh for sliding", "構造物の滑動に対する限界水平震度");

    @Override
    public String id() {
        return "sliding-block";
    }

    @Override
    public Text title() {
        return Text.of("Sliding block", "ニューマーク法による滑動変位");
    }

    @Override
    public Text description() {
        return Text.of(
                "Newmark's rigid block, which slides one way while the acceleration exceeds ky g and until it has stopped; integrated exactly. Normal slides under positive acceleration, and inverse under negative. It leaves out tilt, settlement, loss of strength, and any growth of the thrust beyond ky.",
                "加速度が ky g を超えると一方向に滑り出す剛体ブロック（ニューマーク法）を厳密に積分します。正方向は正の加速度で、逆方向は負の加速度で滑ります。回転、沈下、強度低下、ky を超えた後の土圧の増加は考慮しません。");
    }

    @Override
    public List<Input<?>> inputs() {
        return Stream.concat(Stream.of(KY), Motions.inputs().stream()).toList();
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        List<Accelerogram> motions = Motions.read(options);
        if (options.isGiven(KY)) {
            return execution -> new Slides(motions, options.get(KY)).result(start(), execution);
        }
        if (study.model().checks().values().stream()
                .noneMatch(check -> check.name().equals("sliding"))) {
            throw new InputException(Text.of(
                    "give ky, or a structure with a sliding check from which to find it.",
                    "ky を指定するか、滑動の照査をもつ構造を structure に指定してください。"));
        }
        Task critical = study.prepare("critical-kh");
        return execution -> {
            Result found = critical.run(execution.part(0, 0.5));
            Result.Builder result = start();
            found.warnings().forEach(result::warn);
            return new Slides(motions, yieldOf(found.data(), result)).result(result, execution.part(0.5, 1));
        };
    }

    private Result.Builder start() {
        return Result.builder().add(new Block.Paragraph(description()));
    }

    private static double yieldOf(Fields critical, Result.Builder result) {
        if (!(critical.at("by_check").orElse(Fields.EMPTY) instanceof Fields checks)
                || !checks.entries().containsKey("sliding")) {
            throw new AnalysisException(Text.of(
                    "The analysis critical-kh gave no coefficient for sliding; give ky.",
                    "解析 critical-kh から滑動の限界水平震度が得られません。ky を指定してください。"));
        }
        double ky = checks.number("sliding");
        result.add(new Block.Paragraph(Text.of(
                "The yield coefficient is the kh at which the structure's sliding factor is 1.",
                "降伏震度は、構造物の滑動安全率が 1 となる水平震度です。")));
        double overturning = checks.entries().containsKey("overturning") ? checks.number("overturning") : Double.NaN;
        if (overturning < ky) {
            result.warn(Text.of(
                    "The structure overturns at kh {0}, before it slides at {1}, so a sliding block understates its movement.",
                    "滑動（kh {1}）より先に kh {0} で転倒するため、滑動だけの計算は変位を過小評価します。",
                    Numbers.fixed(overturning, 3),
                    Numbers.fixed(ky, 3)));
        }
        return overturning <= 0 ? 0 : ky;
    }
}
