package org.dodai.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.dodai.api.Language;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final AtomicLong clock = new AtomicLong();
    private final ProgressBar bar =
            new ProgressBar(new PrintStream(screen, true, StandardCharsets.UTF_8), true, Language.ENGLISH, clock::get);

    @Test
    void quickWorkDrawsNothing() {
        bar.progress("check", 0);
        bar.progress("check", 1);
        bar.close();
        assertThat(screen.size()).isZero();
    }

    @Test
    void longWorkShowsItsShareAndTheTimeLeftAndClearsTheLine() {
        bar.progress("simulated", 0);
        clock.set(TimeUnit.SECONDS.toNanos(2));
        bar.progress("simulated", 0.25);
        bar.close();
        assertThat(screen.toString(StandardCharsets.UTF_8))
                .contains("simulated [#######.", "25%  6 s left")
                .endsWith("\r\u001b[K");
    }

    @Test
    void theTimeLeftForgetsTheLeapFromACheckpoint() {
        bar.progress("study", 0);
        for (int second = 1; second <= 60; second++) {
            clock.set(TimeUnit.SECONDS.toNanos(second));
            screen.reset();
            bar.progress("study", 0.5 + second / 1024.0);
        }
        assertThat(screen.toString(StandardCharsets.UTF_8)).contains("55%  7 min 32 s left");
    }

    @Test
    void aLogGetsAPlainLineEachMinute() {
        ProgressBar log = new ProgressBar(
                new PrintStream(screen, true, StandardCharsets.UTF_8), false, Language.JAPANESE, clock::get);
        for (int second = 0; second <= 130; second++) {
            clock.set(TimeUnit.SECONDS.toNanos(second));
            log.progress("study", second / 8192.0);
        }
        log.close();
        assertThat(screen.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("study 0%  残り 2 時間 15 分", "study 1%  残り 2 時間 14 分");
    }
}
