package org.dodai.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.result.Report;
import org.dodai.api.study.Backend;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.formula.internal.FormulaStructure;
import org.dodai.reliability.internal.Components;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that is interrupted, or done elsewhere, must give the digits of the plain one. */
class LongRunTest {
    private static final Case CASE = Case.of("long.yaml", """
            dodai: 1
            structure:
              type: formula
              variables:
                r: {dist: normal, mean: 5, sd: 1.5}
                s: {dist: gumbel, mean: 1, sd: 0.2}
              limit_states: {g: sqrt(r - 0.3) - s, h: 2 - s}
            analyses:
              plain: {type: reliability, method: monte-carlo, samples: 30000}
              weighted: {type: reliability, method: importance, target_cov: 0.1}
              levels: {type: reliability, method: subset, samples: 20000}
              spread: {type: reliability, method: sobol, samples: 16384}
              curve: {type: sweep, over: {r.mean: [4, 5]}, analysis: auto}
              auto: {type: reliability, target_cov: 0.1}
            """);

    private static final Report PLAIN =
            Engine.of(Components.with(new FormulaStructure())).run(CASE);

    private final Elsewhere elsewhere = new Elsewhere();
    private final Engine engine = Engine.of(Components.with(new FormulaStructure(), elsewhere));

    @TempDir
    Path folder;

    /** Knows nothing of a job but its recipe and its codec. */
    private static final class Elsewhere implements Backend {
        int jobs;

        @Override
        public String id() {
            return "elsewhere";
        }

        @Override
        public Text title() {
            return Text.of("Elsewhere", "別の計算機");
        }

        @Override
        public boolean isRemote() {
            return true;
        }

        @Override
        public <T> void run(Job<T> job, Dispatch dispatch, Predicate<T> collector) {
            jobs++;
            Engine other = Engine.of(Components.with(new FormulaStructure()));
            Execution.inline()
                    .run(
                            Job.of(job.blocks(), other.rebuild(dispatch.recipe().get())),
                            block -> collector.test(
                                    job.codec().orElseThrow().decode().apply(block)));
        }
    }

    @Test
    void anotherEngineMakesEveryJobAgainFromItsRecipe() {
        assertSame(engine.run(CASE, RunOptions.defaults().withBackend("elsewhere", "")));
        assertThat(elsewhere.jobs).isGreaterThan(5);
    }

    @Test
    void aRemoteBackendIsNeverTheDefault() {
        assertThat(elsewhere.jobs).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.61, 1})
    void aRunResumesFromACheckpointTornAnywhere(double kept) throws IOException {
        engine.run(CASE, saving());
        byte[] whole = Files.readAllBytes(file());
        Files.write(file(), Arrays.copyOf(whole, (int) (kept * whole.length)));
        assertSame(engine.run(CASE, saving().withThreads(1).withBackend("elsewhere", "")));
        assertThat(file()).hasBinaryContent(whole);
        assertThat(elsewhere.jobs == 0).isEqualTo(kept == 1);
    }

    @Test
    void aCancelledRunResumesAndADamagedBlockIsComputedAgain() throws IOException {
        assertThatThrownBy(() -> engine.run(CASE, saving().withListener((analysis, done) -> done < 0.5)))
                .isInstanceOf(AnalysisException.class);
        byte[] saved = Files.readAllBytes(file());
        saved[saved.length / 2] ^= 1;
        Files.write(file(), saved);
        assertSame(engine.run(CASE, saving()));
    }

    @Test
    void theCheckpointOfAnotherCaseIsRefusedAndKept() throws IOException {
        engine.run(CASE, saving());
        byte[] saved = Files.readAllBytes(file());
        assertThatThrownBy(() -> engine.run(CASE.with("r.sd", "1.4"), saving()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another case");
        assertThat(file()).hasBinaryContent(saved);
    }

    @Test
    void aFileThatIsNoCheckpointIsLeftAlone() throws IOException {
        Files.writeString(file(), "notes");
        assertThatThrownBy(() -> engine.run(CASE, saving())).hasMessageContaining("is no checkpoint");
        assertThat(file()).hasContent("notes");
    }

    @Test
    void twoRunsCannotShareACheckpoint() {
        RunOptions outer = saving().withListener(
                        (analysis, done) -> engine.run(CASE, saving()).verdict().isPresent());
        assertThatThrownBy(() -> engine.run(CASE, outer)).hasMessageContaining("in use by another run");
    }

    @Test
    void aMisspeltBackendIsRefusedWithTheNearestName() {
        assertThatThrownBy(() -> engine.run(CASE, RunOptions.defaults().withBackend("thread", "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("threads");
    }

    private void assertSame(Report report) {
        assertThat(report.data()).isEqualTo(PLAIN.data());
    }

    private RunOptions saving() {
        return RunOptions.defaults().withCheckpoint(file());
    }

    private Path file() {
        return folder.resolve("run.checkpoint");
    }
}
