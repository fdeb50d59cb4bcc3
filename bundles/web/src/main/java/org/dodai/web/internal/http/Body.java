package org.dodai.web.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.dodai.api.Text;
import org.dodai.web.internal.Settings;
import org.jspecify.annotations.Nullable;

/** The bytes of a request, within its own limit and within the room that all requests share. */
final class Body implements AutoCloseable {
    /** This much of each request is not counted, so that large uploads cannot shut out a plain case. */
    private static final int PIECE = 64 * 1024;

    private static final int LARGEST_AT_ONCE = 4;
    private static final long LONGEST_DISCARD_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long SILENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    private final HttpServletRequest request;
    private final int limit;
    private final Semaphore room;
    private int piecesHeld;
    private byte @Nullable [] bytes;

    Body(HttpServletRequest request, int limit, Semaphore room) {
        this.request = request;
        this.limit = limit;
        this.room = room;
    }

    static Semaphore room(int limit) {
        return new Semaphore(limit / PIECE * LARGEST_AT_ONCE);
    }

    String contentType() {
        return Objects.requireNonNullElse(request.getContentType(), "");
    }

    byte[] bytes() {
        if (bytes == null) {
            try {
                bytes = read();
            } catch (Problem refusal) {
                discardRest();
                throw refusal;
            } catch (IOException e) {
                throw new Problem(
                        Problem.Kind.BAD_REQUEST, Text.of("The body did not arrive whole.", "本文を最後まで受信できませんでした。"));
            }
        }
        return bytes;
    }

    @Override
    public void close() {
        room.release(piecesHeld);
    }

    private byte[] read() throws IOException {
        requireWithinLimit(request.getContentLengthLong());
        InputStream in = request.getInputStream();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        while (true) {
            byte[] piece = in.readNBytes(PIECE);
            requireWithinLimit((long) all.size() + piece.length);
            all.writeBytes(piece);
            if (piece.length < PIECE) {
                return all.toByteArray();
            }
            if (!room.tryAcquire()) {
                throw new Problem(
                        Problem.Kind.BUSY,
                        Text.of(
                                "Too many large requests are being handled; try again.",
                                "大きなリクエストが集中しています。しばらくして再送してください。"));
            }
            piecesHeld++;
        }
    }

    /**
     * Many clients send all before they read, and would see a broken connection in place of the refusal. So what keeps coming
     * is thrown away, for a short time.
     */
    private void discardRest() {
        if (request.getHeader("Expect") != null) {
            return;
        }
        byte[] piece = new byte[PIECE];
        long began = System.nanoTime();
        long heard = began;
        try {
            InputStream in = request.getInputStream();
            for (long now = began;
                    now - began < LONGEST_DISCARD_NANOS && now - heard < SILENCE_NANOS;
                    now = System.nanoTime()) {
                if (in.available() > 0 && in.read(piece) > 0) {
                    heard = System.nanoTime();
                } else {
                    LockSupport.parkNanos(POLL_NANOS);
                }
            }
        } catch (IOException expected) {
            // The client has stopped sending.
        }
    }

    private void requireWithinLimit(long size) {
        if (size > limit) {
            throw new Problem(
                    Problem.Kind.TOO_LARGE,
                    Text.of(
                            "The request is larger than the limit of {0} MiB (--max-body-mib).",
                            "リクエストが上限の {0} MiB（--max-body-mib）を超えています。", limit / Settings.MEBIBYTE));
        }
    }
}
