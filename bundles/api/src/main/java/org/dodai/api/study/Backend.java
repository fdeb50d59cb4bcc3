package org.dodai.api.study;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs numbered blocks of work. The outcome must not depend on how many threads or machines it uses. */
@ConsumerType
public interface Backend {
    String id();

    Text title();

    /**
     * Whether blocks are computed in other processes. Such a backend is used only when it is asked for, and is given only jobs
     * that have a codec, each with its {@link Dispatch#recipe recipe}.
     */
    default boolean isRemote() {
        return false;
    }

    /**
     * Computes blocks 0, 1, 2 and so on, and hands their results to the collector one at a time, in that order. It returns
     * when all are done or the collector has answered false; blocks computed beyond that point are dropped. Memory must not
     * grow with the number of blocks, and no work may be left running.
     */
    <T> void run(Job<T> job, Dispatch dispatch, Predicate<T> collector);

    /**
     * What a backend is told beside the job.
     *
     * @param threads the most threads that it may use in this process
     * @param address the cluster that the user named, or empty
     * @param recipe gives a remote backend the bytes from which an engine with the same bundles makes the same job again
     */
    record Dispatch(int threads, String address, Supplier<byte[]> recipe) {
        /** For a backend that stays in this process. */
        public static Dispatch local(int threads) {
            return new Dispatch(threads, "", () -> {
                throw new IllegalStateException("Only a remote backend is given a recipe");
            });
        }
    }
}
