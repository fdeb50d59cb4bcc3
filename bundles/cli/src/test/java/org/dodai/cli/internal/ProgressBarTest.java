package org.dodai.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final AtomicLong clock = new AtomicLong();
    private final ProgressBar bar = new ProgressBar(new PrintStream(screen, true, StandardCharsets.UTF_8), clock::get);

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
                .contains("simulated [#######.", "25%  6 s")
                .endsWith("\r\u001b[K");
    }
}
