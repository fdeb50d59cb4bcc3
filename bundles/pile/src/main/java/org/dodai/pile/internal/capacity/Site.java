package org.dodai.pile.internal.capacity;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.pile.internal.formula.PileFormula;
import org.dodai.soil.Ground;

/** One pile in its ground under one formula, and the warnings that working it out has raised. */
record Site(Values inputs, Ground ground, PileFormula formula, Pile pile, Set<Text> warnings) {
    /** The same pile at another length, whose warnings are its own. */
    Site endingAt(double depth) {
        return new Site(inputs, ground, formula, pile.endingAt(depth), new LinkedHashSet<>());
    }

    List<Ground.Layer> layersWithin(double from, double to) {
        return ground.layers().stream()
                .filter(layer -> Pile.rounded(layer.lengthWithin(from, to)) > 0)
                .toList();
    }

    Expr effectiveStress(double depth) {
        return ground.effectiveWeight(
                Math.min(depth, inputs.find(PileKeys.SCOUR_DEPTH).orElse(0.0)), depth);
    }

    Expr biased(Input<Variable> bias, Expr resistance) {
        return inputs.find(bias).map(factor -> factor.times(resistance)).orElse(resistance);
    }

    /**
     * Returns a layer's undrained strength, as measured or from its N between two depths.
     *
     * @param purpose what needs it, for the message if it is missing
     */
    Expr cu(Ground.Layer layer, double from, double to, Text purpose) {
        return layer.cu().orElseGet(() -> {
            Expr ratio = ground.cuPerN()
                    .filter(given -> layer.soil().isCohesive())
                    .orElseThrow(() -> new InputException(Text.of(
                            "{1} needs the strength of {0}. Give the layer cu or qu, or estimate it for all clay with ground.cu_per_n.",
                            "{1}の算定には{0}の強度が必要です。層に cu か qu を指定するか、ground.cu_per_n で N 値から推定してください。",
                            layer.describe(),
                            purpose)));
            return ratio.times(
                    use(layerMean(layer, from, to, new PileFormula.Limits(50, Optional.empty(), Optional.empty()))));
        });
    }

    /** Friction comes from the soil beside the pile, so the layer's tests above the head and below the tip are left out. */
    Ground.Mean besidePile(Ground.Layer layer, PileFormula.Limits limits) {
        return layerMean(layer, pile.shaftTop(), pile.tip(), limits);
    }

    private Ground.Mean layerMean(Ground.Layer layer, double from, double to, PileFormula.Limits limits) {
        return ground.meanN(layer, from, to, limits::apply)
                .orElseThrow(() -> new InputException(Text.of(
                        "{0} has no test and no N. Give it n or shaft_factor: 0, or set ground.no_test: interpolate if there are tests above and below.",
                        "{0}には試験も N 値もありません。n か shaft_factor: 0 を指定するか、上下に試験があれば ground.no_test: interpolate としてください。",
                        layer.describe())));
    }

    Expr use(Ground.Mean mean) {
        warnings.addAll(mean.warnings());
        return mean.n();
    }
}
