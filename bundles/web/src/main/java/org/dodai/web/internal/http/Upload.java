package org.dodai.web.internal.http;

/** A file that came with a request. It is held in memory, and its name never becomes a path on the server. */
public final class Upload {
    private final String name;
    private final byte[] content;

    Upload(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }
}
