package org.dodai.engine.internal.plugin;

import org.slf4j.LoggerFactory;

/** The host's log. Users get their messages from the catalog and from exceptions; this has the stack traces behind them. */
public final class Log {
    private static final String NAME = "org.dodai.engine";

    private Log() {}

    // The logger is fetched on use, so that a command with nothing to tell does not start the logging system.
    public static void failure(String what, Throwable cause) {
        LoggerFactory.getLogger(NAME).debug("{} failed", what, cause);
    }

    public static void event(String format, Object subject) {
        LoggerFactory.getLogger(NAME).info(format, subject);
    }
}
