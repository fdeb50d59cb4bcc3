package org.dodai.engine.internal.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Chosen;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;
import org.dodai.api.input.Range;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.result.Value;
import org.dodai.engine.internal.yaml.Node;

/** Binds a numeric input of a model, which is a number or a distribution. */
final class VariableBinder {
    /** Less than this outside the allowed range cannot matter to any usual probability of failure. */
    private static final double NOTICEABLE = 1e-4;

    private final Sources sources;
    private final Binder binder;
    private final Faults faults;
    private final Map<String, Variable> all = new LinkedHashMap<>();
    private final List<RandomVariable> random = new ArrayList<>();

    VariableBinder(Sources sources, Binder binder, Faults faults) {
        this.sources = sources;
        this.binder = binder;
        this.faults = faults;
    }

    List<RandomVariable> randomVariables() {
        return List.copyOf(random);
    }

    Map<String, Variable> variables() {
        return Collections.unmodifiableMap(all);
    }

    /** Makes the variable of a group of options that holds the keys of a distribution. */
    RandomVariable option(BoundValues keys, Place place) {
        Statement statement = Statement.read(
                keys.get(DistributionKeys.pick(sources.families())).extension(), keys, sources, true);
        Variable variable = Variable.of(place.variable(), statement.nominal());
        warnOfNominal(variable, statement);
        return statement.of(variable, Range.ANY);
    }

    Entry bind(Input<?> input, Kind.Varying kind, Node node, Place place) {
        if (!(node instanceof Node.Mapping)) {
            double value = Scalars.number(node, kind.unit(), kind.range());
            Variable fixed = variable(input, kind, place, value);
            all.put(fixed.name(), fixed);
            return Binder.leaf(input, place, fixed, new Value.Real(value));
        }
        Input<Chosen<DistributionKeys>> dist = DistributionKeys.pick(sources.families());
        // The keys of a default distribution are stated too, though not by the case.
        BoundValues keys =
                binder.group(List.of(dist), node, new Place(place.location(), place.name(), place.variable(), true));
        if (keys.hasRefusal()) {
            // The faults are filed already; this only marks the variable as refused.
            throw new InputException(List.of());
        }
        Statement statement = Statement.read(keys.get(dist).extension(), keys, sources, false);
        double nominal = Scalars.inRange(statement.nominal(), kind.unit(), kind.range());
        Variable variable = variable(input, kind, place, nominal);
        all.put(variable.name(), variable);
        random.add(statement.of(variable, kind.range()));
        warnOfImpossibleValues(variable, statement.distribution(), kind);
        warnOfNominal(variable, statement);
        return Binder.leaf(input, place, variable, keys.filledIn());
    }

    static Variable variable(Input<?> input, Kind.Varying kind, Place place, double nominal) {
        boolean namedByUser = kind.symbol().isEmpty();
        return Variable.of(
                place.variable(),
                namedByUser ? place.name() : kind.symbol(),
                kind.unit(),
                namedByUser ? Text.plain(place.name()) : input.label(),
                nominal);
    }

    private void warnOfNominal(Variable variable, Statement statement) {
        Distribution distribution = statement.distribution();
        double nominal = variable.nominal();
        if (statement.meanIsCutOff()) {
            faults.warn(Text.of(
                    "{0} is cut at or past its stated mean, which describes it before the cut. Its real mean is {1}, and the"
                            + " checks use {2}.",
                    "{0} の平均値（打切り前の値）が打切り範囲の端か外にあります。実際の平均値は {1} で、照査には {2} を用います。",
                    variable.name(),
                    distribution.mean(),
                    nominal));
        } else if (distribution.sd() > 0
                && distribution.density(nominal) == 0
                && Math.min(distribution.cdf(nominal), distribution.survival(nominal)) == 0) {
            faults.warn(Text.of(
                    "The nominal value of {0}, {1}, lies outside its distribution, so the checks and β are about different structures.",
                    "{0} の公称値 {1} が分布の範囲外です。照査と β が異なる条件のものになります。", variable.name(), nominal));
        }
    }

    private void warnOfImpossibleValues(Variable variable, Distribution distribution, Kind.Varying kind) {
        Range range = kind.range();
        double below = Double.isFinite(range.low()) ? distribution.cdf(Math.nextDown(range.low())) : 0;
        double above = Double.isFinite(range.high()) ? distribution.survival(range.high()) : 0;
        if (below + above > NOTICEABLE) {
            faults.warn(Text.of(
                    "{0} takes impossible values with probability {1}: it must be {2}. Cut the distribution with min and"
                            + " max, or choose another family.",
                    "{0} は確率 {1} であり得ない値をとります（許容範囲は {2}）。min・max で打ち切るか、別の分布を選んでください。",
                    variable.name(),
                    Numbers.brief(below + above, 2),
                    range.describe(kind.unit())));
        }
    }
}
