package org.dodai.engine.internal;

import java.util.Objects;
import java.util.function.Supplier;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Text;

/** Turns a fault in an extension's code into a message that names the extension. */
public final class Guard {
    private Guard() {}

    public static <T> T call(String extension, Supplier<T> code) {
        try {
            return Objects.requireNonNull(code.get(), "null was returned");
        } catch (InputException | AnalysisException e) {
            throw e;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            // Not every Error: a replay is ended by one. Other JVM languages throw checked exceptions undeclared.
            throw new AnalysisException(
                    Text.of("{0} stopped on a fault in its code: {1}", "{0} が内部の不具合で停止しました: {1}", extension, e), e);
        }
    }
}
