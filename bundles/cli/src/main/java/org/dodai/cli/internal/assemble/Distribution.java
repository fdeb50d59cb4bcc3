package org.dodai.cli.internal.assemble;

import java.nio.file.Files;
import java.nio.file.Path;
import org.dodai.api.InputException;
import org.dodai.api.Text;

/**
 * The distribution that a smaller one is cut from.
 *
 * @param manual holds {@code docs} and {@code examples}, which a checkout keeps apart from its build
 */
public record Distribution(Path home, Path manual) {
    /** Returns the one that the launcher started. */
    public static Distribution running() {
        String home = System.getProperty("dodai.home");
        if (home == null || !Files.exists(Path.of(home, Features.FILE))) {
            throw new InputException(Text.of(
                    "assemble works only from a checkout or a stand-alone distribution.",
                    "assemble はチェックアウトまたは単体の配布物からのみ実行できます。"));
        }
        return new Distribution(Path.of(home), Path.of(System.getProperty("dodai.manual", home)));
    }
}
