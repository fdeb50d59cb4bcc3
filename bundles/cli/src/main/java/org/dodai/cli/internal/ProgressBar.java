package org.dodai.cli.internal;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.dodai.engine.RunOptions;

/** A line that redraws itself while an analysis runs, and is gone afterwards. Quick work never shows it. */
final class ProgressBar implements RunOptions.Listener, AutoCloseable {
    private static final long FIRST_DRAWN_AFTER = TimeUnit.MILLISECONDS.toNanos(400);
    private static final long REDRAWN_EVERY = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int WIDTH = 30;
    private static final String CLEAR_LINE = "\r\u001b[K";

    /** A line that wrapped in a narrow window could not be drawn over. */
    private static final String NO_WRAP = "\u001b[?7l";

    private static final String WRAP = "\u001b[?7h";

    private final PrintStream terminal;
    private final LongSupplier clock;
    private String analysis = "";
    private long started;
    private long due;
    private boolean drawn;

    ProgressBar(PrintStream terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
    }

    @Override
    public boolean progress(String name, double done) {
        long now = clock.getAsLong();
        if (!name.equals(analysis)) {
            analysis = name;
            started = now;
            due = now + FIRST_DRAWN_AFTER;
        }
        if (now - due >= 0) {
            due = now + REDRAWN_EVERY;
            drawn = true;
            int filled = (int) (done * WIDTH);
            String left = done > 0.01 ? "  " + (long) Math.ceil((now - started) / 1e9 * (1 - done) / done) + " s" : "";
            terminal.print(CLEAR_LINE + NO_WRAP + name.replaceAll("\\p{Cc}", " ") + " [" + "#".repeat(filled)
                    + ".".repeat(WIDTH - filled) + "] " + (int) (100 * done) + "%" + left + WRAP);
            terminal.flush();
        }
        return true;
    }

    @Override
    public void close() {
        if (drawn) {
            terminal.print(CLEAR_LINE);
            terminal.flush();
        }
    }
}
