package org.dodai.web.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.dodai.engine.RunOptions;
import org.dodai.web.internal.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SchedulerTest {
    private final Settings settings = Settings.read(
            key -> Optional.ofNullable(Map.of("max-runs", "3", "max-jobs", "1", "keep-jobs", "2", "keep-seconds", "1")
                    .get(key)));
    private final Scheduler scheduler = new Scheduler(settings);
    private final Semaphore release = new Semaphore(0);

    @AfterEach
    void close() {
        release.release(10);
        scheduler.close();
    }

    @Test
    void aFullQueueOfJobsLeavesRoomForRunsUntilThoseAreFullToo() {
        scheduler.startJob(this::deaf);
        assertThatThrownBy(() -> scheduler.startJob(this::deaf)).hasMessageContaining("--max-jobs");
        assertThat(scheduler.startRun(listener -> "quick").outcome().join()).isEqualTo("quick");
        scheduler.startRun(this::deaf);
        scheduler.startRun(this::deaf);
        assertThatThrownBy(() -> scheduler.startRun(this::deaf)).hasMessageContaining("--max-runs");
    }

    @Test
    void workThatIgnoresItsCancellationKeepsItsPlace() {
        Semaphore begun = new Semaphore(0);
        Work<String> work = scheduler.startJob(listener -> {
            begun.release();
            return deaf(listener);
        });
        begun.acquireUninterruptibly();
        work.stop(Work.stopped());
        assertThat(work.outcome()).isCompletedExceptionally();
        assertThatThrownBy(() -> scheduler.startJob(this::deaf)).hasMessageContaining("--max-jobs");
    }

    @Test
    void longRunsTakeTurnsByTheTimeThatTheyUse() {
        Turns turns = new Turns(0);
        assertThat(turns.book(0, 0)).isZero();
        assertThat(turns.book(0, 3 * Turns.SHORTEST)).isEqualTo(Turns.SHORTEST);
        assertThat(turns.book(Turns.SHORTEST, 0)).isEqualTo(4 * Turns.SHORTEST);
        assertThat(turns.book(9 * Turns.SHORTEST, 0)).isEqualTo(9 * Turns.SHORTEST);
    }

    @Test
    void aForecastLeavesOutTheSettingUpAndWorkLeavesOutTheWaiting() {
        Pace pace = Pace.NONE
                .after("a", new Pace.Mark(0, 0, 0))
                .after("a", new Pace.Mark(0.25, 30, 30))
                .after("a", new Pace.Mark(0.5, 34, 32));
        assertThat(pace.secondsLeft()).isEqualTo(8);
        assertThat(pace.workLeft()).isEqualTo(4);
        assertThat(pace.after("b", new Pace.Mark(0.6, 40, 38)).secondsLeft()).isNaN();
    }

    @Test
    void aRunIsStoppedAtItsLimitButAForecastGetsTheBenefitOfTheDoubt() {
        Allowance minute = Allowance.ofRun(settings);
        assertThat(minute.objection(59, Double.NaN)).isEmpty();
        assertThat(minute.objection(2, 500)).isEmpty();
        assertThat(minute.objection(61, 0)).isPresent();
        assertThat(minute.objection(2, 700)).isPresent();
    }

    @Test
    void finishedJobsGoByNumberAndByAgeAndRunningOnesStay() throws InterruptedException {
        Jobs jobs = new Jobs(settings);
        List<SubmittedJob> all = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            SubmittedJob job = new SubmittedJob("case", new Work<>(new Turns(0), Allowance.ofJob(settings)));
            if (i > 0) {
                job.cancel();
            }
            all.add(job);
            jobs.add(job);
        }
        assertThatThrownBy(() -> jobs.find(all.get(1).id())).hasMessageContaining("no such job");
        assertThat(jobs.find(all.get(3).id())).isSameAs(all.get(3));
        Thread.sleep(1001);
        jobs.expire();
        assertThatThrownBy(() -> jobs.find(all.get(3).id())).hasMessageContaining("no such job");
        assertThat(jobs.find(all.get(0).id())).isSameAs(all.get(0));
    }

    private String deaf(RunOptions.Listener listener) {
        listener.progress("deaf", 0);
        release.acquireUninterruptibly();
        return "";
    }
}
