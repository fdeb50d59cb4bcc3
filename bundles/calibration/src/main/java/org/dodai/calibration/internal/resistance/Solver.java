package org.dodai.calibration.internal.resistance;

import org.dodai.api.input.Extension;
import org.dodai.api.input.Values;
import org.dodai.api.result.Result;
import org.dodai.api.study.Execution;

/** A way to relate φ and β, named by {@code method}. */
interface Solver extends Extension {
    /** Refuses what the method cannot do, and gives the work. */
    Work prepare(Member member, Question question, Values options);

    interface Work {
        /** Adds its working and warnings to the sheet. */
        Question.Answer run(Execution execution, Result.Builder sheet);
    }
}
