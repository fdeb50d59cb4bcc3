package org.dodai.web.internal.work;

import java.time.Duration;
import java.util.Optional;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.web.internal.Settings;
import org.dodai.web.internal.http.Problem;

/**
 * The time that one piece of work may take.
 *
 * @param advice how the user can have more
 */
record Allowance(Duration time, Text advice) {
    /** Progress is uneven, so a forecast condemns a run only if it is this many times over. */
    private static final int FORECAST_MARGIN = 10;

    static Allowance ofRun(Settings settings) {
        return new Allowance(
                settings.runTime(),
                Text.of(
                        "Ask for less, submit it to /api/v1/jobs, or raise --max-run-seconds.",
                        "計算量を減らすか、/api/v1/jobs に投入するか、--max-run-seconds を増やしてください。"));
    }

    static Allowance ofJob(Settings settings) {
        return new Allowance(
                settings.jobTime(),
                Text.of(
                        "Ask for less, use the command line, or raise --max-job-seconds.",
                        "計算量を減らすか、コマンドラインで実行するか、--max-job-seconds を増やしてください。"));
    }

    /** Both are in seconds; the forecast is NaN if there is none. */
    Optional<Problem> objection(double worked, double forecast) {
        long limit = time.toSeconds();
        if (worked > (double) limit) {
            return refusal(Text.of("The case was stopped at the limit of {0} s.", "上限の {0} 秒に達したため中止しました。", limit));
        }
        if (forecast > (double) (FORECAST_MARGIN * limit)) {
            return refusal(Text.of(
                    "The case would take about {0} s, and the limit is {1} s.",
                    "約 {0} 秒かかる見込みですが、上限は {1} 秒です。", Numbers.brief(forecast, 2), limit));
        }
        return Optional.empty();
    }

    private Optional<Problem> refusal(Text reason) {
        return Optional.of(new Problem(Problem.Kind.TOO_MUCH_WORK, reason.then(advice)));
    }
}
