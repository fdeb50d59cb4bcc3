package org.dodai.web.internal.work;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dodai.api.Text;
import org.dodai.web.internal.Settings;
import org.dodai.web.internal.http.Problem;

/** The jobs that are running, and those that have ended and are not yet forgotten. */
public final class Jobs {
    private final Map<String, SubmittedJob> jobs = new ConcurrentHashMap<>();
    private final Settings settings;

    Jobs(Settings settings) {
        this.settings = settings;
    }

    public SubmittedJob find(String id) {
        SubmittedJob job = jobs.get(id);
        if (job == null) {
            throw new Problem(
                    Problem.Kind.NOT_FOUND,
                    Text.of("There is no such job. It may have expired.", "そのジョブはありません。保存期限が過ぎた可能性があります。"));
        }
        return job;
    }

    public void delete(String id) {
        find(id).cancel();
        jobs.remove(id);
    }

    void add(SubmittedJob job) {
        jobs.put(job.id(), job);
        expire();
    }

    void expire() {
        keepLatest(settings.keepJobs());
    }

    /** Forgets all but the latest finished jobs, and those too old. Returns whether there were any to forget. */
    boolean keepLatest(int count) {
        record Finished(String id, Duration age) {}
        long now = System.nanoTime();
        List<Finished> finished = jobs.values().stream()
                .flatMap(job -> job.sinceEnd(now).map(age -> new Finished(job.id(), age)).stream())
                .sorted(Comparator.comparing(Finished::age))
                .toList();
        long kept = finished.stream()
                .limit(count)
                .filter(job -> job.age().compareTo(settings.keepTime()) < 0)
                .count();
        finished.stream().skip(kept).forEach(job -> jobs.remove(job.id()));
        return kept < finished.size();
    }
}
