package org.dodai.cli;

import java.io.OutputStream;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Runs one command line. It writes to the streams it is given and never exits the JVM. */
@ProviderType
public interface Command {
    /**
     * Runs the command. Both streams get UTF-8.
     *
     * @param out for results
     * @param err for progress and messages
     * @param terminal whether {@code err} is a terminal, on which a progress bar can be drawn
     * @return 0 done; 1 a check failed and {@code --strict} was given; 2 bad input; 3 an analysis could not finish
     */
    int run(List<String> arguments, OutputStream out, OutputStream err, boolean terminal);
}
