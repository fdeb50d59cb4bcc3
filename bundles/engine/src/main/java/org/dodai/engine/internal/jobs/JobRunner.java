package org.dodai.engine.internal.jobs;

import java.util.function.Predicate;
import org.dodai.api.study.Job;

/** Runs the jobs of one analysis. */
public interface JobRunner {
    <T> void run(Job<T> job, Predicate<T> collector);
}
