package org.dodai.cli.internal;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.engine.RunOptions;

/**
 * A line that redraws itself while an analysis runs, and is gone afterwards. Quick work never shows it. Where there is no
 * terminal, a long run writes a plain line each minute.
 */
final class ProgressBar implements RunOptions.Listener, AutoCloseable {
    private static final long FIRST_DRAWN_AFTER = TimeUnit.MILLISECONDS.toNanos(400);
    private static final long REDRAWN_EVERY = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LOGGED_EVERY = TimeUnit.MINUTES.toNanos(1);
    private static final long SHORTEST_WINDOW = TimeUnit.SECONDS.toNanos(10);
    private static final int WIDTH = 30;
    private static final String CLEAR_LINE = "\r\u001b[K";

    /** A line that wrapped in a narrow window could not be drawn over. */
    private static final String NO_WRAP = "\u001b[?7l";

    private static final String WRAP = "\u001b[?7h";

    private record Mark(long time, double done) {}

    private final PrintStream out;
    private final boolean terminal;
    private final Language language;
    private final LongSupplier clock;
    private String analysis = "";
    private long started;
    private long due;
    private boolean drawn;

    /** The pace is taken since the older mark, so that it forgets the leap that a checkpoint gives at the start. */
    private Mark older = new Mark(0, 0);

    private Mark newer = older;

    ProgressBar(PrintStream out, boolean terminal, Language language, LongSupplier clock) {
        this.out = out;
        this.terminal = terminal;
        this.language = language;
        this.clock = clock;
    }

    @Override
    public boolean progress(String name, double done) {
        long now = clock.getAsLong();
        if (!name.equals(analysis)) {
            analysis = name;
            started = now;
            older = new Mark(now, 0);
            newer = older;
            due = now + (terminal ? FIRST_DRAWN_AFTER : LOGGED_EVERY);
        }
        if (now - newer.time() >= Math.max(SHORTEST_WINDOW, (now - started) / 3)) {
            older = newer;
            newer = new Mark(now, done);
        }
        if (now - due >= 0) {
            due = now + (terminal ? REDRAWN_EVERY : LOGGED_EVERY);
            draw(name.replaceAll("\\p{Cc}", " "), new Mark(now, done));
        }
        return true;
    }

    @Override
    public void close() {
        if (drawn) {
            out.print(CLEAR_LINE);
            out.flush();
        }
    }

    private void draw(String name, Mark now) {
        double gained = now.done() - older.done();
        String state = (int) (100 * now.done()) + "%";
        if (gained > (terminal && older.done() == 0 ? 0.002 : 0)) {
            state += "  "
                    + left(Math.round((now.time() - older.time()) / 1e9 * (1 - now.done()) / gained))
                            .in(language);
        }
        if (terminal) {
            int filled = (int) (now.done() * WIDTH);
            out.print(CLEAR_LINE + NO_WRAP + name + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] "
                    + state + WRAP);
            drawn = true;
        } else {
            out.println(name + " " + state);
        }
        out.flush();
    }

    private static Text left(long seconds) {
        if (seconds >= 3600) {
            return Text.of("{0} h {1} min left", "残り {0} 時間 {1} 分", seconds / 3600, seconds % 3600 / 60);
        }
        return seconds >= 60
                ? Text.of("{0} min {1} s left", "残り {0} 分 {1} 秒", seconds / 60, seconds % 60)
                : Text.of("{0} s left", "残り {0} 秒", seconds);
    }
}
