package org.dodai.api;

import org.jspecify.annotations.Nullable;

/** The input was sound, but an analysis could not finish. */
public final class AnalysisException extends RuntimeException {
    private final Text text;

    public AnalysisException(Text text) {
        this(text, null);
    }

    public AnalysisException(Text text, @Nullable Throwable cause) {
        super(text.english(), cause);
        this.text = text;
    }

    public Text text() {
        return text;
    }
}
