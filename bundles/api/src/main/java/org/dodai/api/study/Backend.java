package org.dodai.api.study;

import java.util.function.Predicate;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs numbered blocks of work. The outcome must not depend on how many threads or machines it uses. */
@ConsumerType
public interface Backend {
    String id();

    Text title();

    /**
     * Computes blocks 0, 1, 2 and so on, and hands their results to the collector one at a time, in that order. It returns
     * when all are done or the collector has answered false; blocks computed beyond that point are dropped. Memory must not
     * grow with the number of blocks, and no thread may be left running.
     */
    <T> void run(Job<T> job, int threads, Predicate<T> collector);
}
