package org.dodai.web.internal.work;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.dodai.api.Text;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Report;
import org.dodai.web.internal.http.Problem;

/** A case that runs while its client is away. */
public final class SubmittedJob {
    /** Where a job stands. The names, in lower case, are part of the API. */
    public enum State {
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    private record End(State state, long time, Optional<Report> report, Optional<Problem> problem) {}

    /** Random, since knowing it is what lets one read the result. */
    private final String id = UUID.randomUUID().toString();

    private final long began = System.nanoTime();
    private final String caseName;
    private final Work<Report> work;
    private final CompletableFuture<End> end;

    SubmittedJob(String caseName, Work<Report> work) {
        this.caseName = caseName;
        this.work = work;
        end = work.outcome().handle((report, failure) -> {
            Optional<Problem> problem = Optional.ofNullable(failure).map(Problem::of);
            State state = problem.map(found -> found.kind() == Problem.Kind.NO_RESULT ? State.CANCELLED : State.FAILED)
                    .orElse(State.DONE);
            return new End(state, System.nanoTime(), Optional.ofNullable(report), problem);
        });
    }

    public String id() {
        return id;
    }

    public String caseName() {
        return caseName;
    }

    /** Does nothing to a job that has ended. */
    public void cancel() {
        work.stop(Work.stopped());
    }

    /** Returns the result, or throws the problem that there is none. */
    public Report report() {
        End ended = ended().orElseThrow(() ->
                new Problem(Problem.Kind.NO_RESULT, Text.of("The job is still running.", "ジョブはまだ実行中です。")));
        return ended.report().orElseThrow(() -> ended.problem().orElseThrow());
    }

    public Fields data() {
        Optional<End> ended = ended();
        State state = ended.map(End::state).orElse(State.RUNNING);
        Pace pace = work.pace();
        double left = switch (state) {
            case RUNNING -> pace.secondsLeft();
            case DONE -> 0;
            case FAILED, CANCELLED -> Double.NaN;
        };
        Fields.Builder data = Fields.builder()
                .put("id", id)
                .put("state", state.name().toLowerCase(Locale.ROOT))
                .put("analysis", pace.analysis())
                .put("progress", state == State.DONE ? 1.0 : pace.latest().done())
                .put(
                        "seconds_elapsed",
                        tenths((double) (ended.map(End::time).orElseGet(System::nanoTime) - began) / 1e9))
                .put("seconds_left", tenths(left));
        if (state == State.FAILED) {
            data.put("problem", ended.flatMap(End::problem).orElseThrow().data());
        }
        return data.build();
    }

    /** Returns how long before a moment the job ended; empty while it runs. */
    Optional<Duration> sinceEnd(long now) {
        return ended().map(ended -> Duration.ofNanos(now - ended.time()));
    }

    private Optional<End> ended() {
        return Optional.ofNullable(end.getNow(null));
    }

    private static double tenths(double seconds) {
        return Math.rint(seconds * 10) / 10;
    }
}
