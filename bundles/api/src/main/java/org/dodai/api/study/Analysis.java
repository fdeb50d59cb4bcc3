package org.dodai.api.study;

import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Values;
import org.dodai.api.result.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** Something that a case can ask for under {@code analyses}. It must be stateless. */
@ConsumerType
public interface Analysis extends Extension {
    /** Whether the case must have a structure. One that works on data alone says no. */
    default boolean needsStructure() {
        return true;
    }

    /**
     * Checks the options against the study, quickly, and gives the work to be done. Every analysis of a case is prepared
     * before any runs, so that bad input never costs a long wait. Report faults by {@link Values#reject} or by throwing
     * {@link InputException}.
     */
    Task prepare(Study study, Values options);

    /** An analysis that is ready to run. */
    @ConsumerType
    interface Task {
        /**
         * Does the work.
         *
         * @throws AnalysisException if it cannot finish
         */
        Result run(Execution execution);
    }
}
