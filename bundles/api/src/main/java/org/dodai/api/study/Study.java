package org.dodai.api.study;

import java.util.List;
import java.util.Map;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.graph.Variable;
import org.dodai.api.model.Model;
import org.dodai.api.probability.Correlation;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.result.Result;
import org.osgi.annotation.versioning.ProviderType;

/** A validated case: the model, and which of its inputs are random. */
@ProviderType
public interface Study {
    /** Returns the model, which has no situations if the case has no structure. */
    Model model();

    /** Returns every numeric input of the structure that has a value of its own, by name. */
    Map<String, Variable> variables();

    /** Returns the inputs of the structure that were given as distributions, in the order of their declaration. */
    List<RandomVariable> randomVariables();

    List<Correlation> correlations();

    /** Names an axis or a column after the input at a path, with its unit if it has one: {@code base_width (m)}. */
    default Text heading(String path) {
        Variable variable = variables()
                .get(path.replaceFirst("^structure\\.", "").replaceFirst("\\.(mean|nominal|sd|min|max)$", ""));
        return Text.plain(
                variable == null || variable.unit().symbol().isEmpty() ? path : path + " (" + variable.unit() + ")");
    }

    /**
     * Reads the case again with some numbers changed, and validates it again.
     *
     * @param changes new values by path, as for {@code --set}: {@code base_width}, {@code backfill.friction_angle.cov}
     * @throws InputException if the changed case is not valid
     */
    Study with(Map<String, Double> changes);

    /**
     * Reads the case again with one value of any kind replaced, and validates it again.
     *
     * @param yaml the new value, as it would be typed
     * @throws InputException if the changed case is not valid
     */
    Study with(String path, String yaml);

    /**
     * Prepares an analysis of this study: the one that the case has under this name, or else the type of this name with
     * its default options.
     *
     * @throws InputException if there is none, or it cannot be run
     */
    Analysis.Task prepare(String analysis);

    /** Checks a model at its nominal values, as the analysis {@code check} does: this one under partial factors, say. */
    Result check(Model model);
}
