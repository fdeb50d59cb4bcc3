package org.dodai.engine.internal.jobs;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.engine.internal.yaml.Document;

/**
 * The finished blocks of a run, in the order in which they were collected. The file is a heading that identifies the case, and
 * then for each block its job, its length, its numbers and a checksum. A killed run leaves at worst a torn last block, which
 * is dropped.
 */
public final class Checkpoint implements AutoCloseable {
    private static final String MARK = "Dodai checkpoint 1\n";
    private static final long SYNCED_EVERY = TimeUnit.SECONDS.toNanos(10);
    private static final int FRAME = 3 * Integer.BYTES;

    private final Path path;

    /** Not a channel, which an interrupt would close. */
    private final RandomAccessFile file;

    /** The next saved block, from its job onwards; empty once all have been handed out. */
    private Optional<ByteBuffer> ahead = Optional.empty();

    private int job = -1;
    private long synced = System.nanoTime();

    private Checkpoint(Path path, RandomAccessFile file) {
        this.path = path;
        this.file = file;
    }

    /**
     * Opens or makes the file.
     *
     * @param software what identifies the code that computes
     * @throws InputException if it is no checkpoint, is of another case, or is in use
     */
    public static Checkpoint open(Path path, CaseCopy source, String software) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new IOException("not a file");
            }
            Checkpoint checkpoint = new Checkpoint(path, new RandomAccessFile(path.toFile(), "rw"));
            try {
                checkpoint.claim(MARK + fingerprint(source, software) + "\n");
            } catch (IOException | RuntimeException e) {
                checkpoint.close();
                throw e;
            }
            return checkpoint;
        } catch (IOException e) {
            throw new InputException(unusable(path, e));
        }
    }

    void beginJob() {
        job++;
    }

    /**
     * Returns the next saved block of the job in hand, if there is one.
     *
     * @param afresh computes that block. The last one saved is checked against it, since Java or the processor may have changed
     */
    Optional<double[]> next(Supplier<double[]> afresh) {
        // A job that ended on a block that threw has fewer saved than are asked for, and that block throws again.
        if (ahead.isEmpty() || ahead.get().getInt(0) > job) {
            return Optional.empty();
        }
        ByteBuffer saved = ahead.get();
        if (saved.getInt(0) < job) {
            throw foreign();
        }
        double[] numbers = new double[saved.getInt(Integer.BYTES)];
        saved.position(2 * Integer.BYTES).asDoubleBuffer().get(numbers);
        try {
            ahead = read();
        } catch (IOException e) {
            throw new AnalysisException(unusable(path, e), e);
        }
        if (ahead.isEmpty() && !Arrays.equals(numbers, afresh.get())) {
            throw foreign();
        }
        return Optional.of(numbers);
    }

    void add(double[] numbers) {
        if (ahead.isPresent()) {
            throw foreign();
        }
        ByteBuffer block = ByteBuffer.allocate(FRAME + Double.BYTES * numbers.length);
        block.putInt(job).putInt(numbers.length).asDoubleBuffer().put(numbers);
        block.putInt(block.capacity() - Integer.BYTES, checksum(block));
        try {
            file.write(block.array());
            if (System.nanoTime() - synced > SYNCED_EVERY) {
                file.getFD().sync();
                synced = System.nanoTime();
            }
        } catch (IOException e) {
            throw new AnalysisException(unusable(path, e), e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new AnalysisException(unusable(path, e), e);
        }
    }

    private void claim(String heading) throws IOException {
        if (!isLocked()) {
            throw new InputException(
                    Text.of("the checkpoint {0} is in use by another run.", "チェックポイント {0} は別の実行が使用中です。", path));
        }
        byte[] start = new byte[(int) Math.min(file.length(), heading.length())];
        file.readFully(start);
        String found = new String(start, StandardCharsets.ISO_8859_1);
        if (found.isEmpty()) {
            file.write(heading.getBytes(StandardCharsets.ISO_8859_1));
        } else if (!found.startsWith(MARK)) {
            throw new InputException(Text.of(
                    "{0} exists and is no checkpoint; name another file.",
                    "{0} は既にあり、チェックポイントではありません。別のファイルを指定してください。", path));
        } else if (!found.equals(heading)) {
            throw foreign();
        }
        ahead = read();
    }

    private boolean isLocked() throws IOException {
        try {
            return file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** Cuts the file at the first block that is not whole, so that new ones follow the last good one. */
    private Optional<ByteBuffer> read() throws IOException {
        long start = file.getFilePointer();
        long left = file.length() - start;
        if (left >= FRAME) {
            byte[] front = new byte[2 * Integer.BYTES];
            file.readFully(front);
            long size = FRAME + (long) Double.BYTES * ByteBuffer.wrap(front).getInt(Integer.BYTES);
            if (size >= FRAME && size <= Math.min(left, Integer.MAX_VALUE)) {
                ByteBuffer block = ByteBuffer.allocate((int) size).put(front);
                file.readFully(block.array(), front.length, block.remaining());
                if (block.getInt(block.capacity() - Integer.BYTES) == checksum(block)) {
                    return Optional.of(block);
                }
            }
        }
        file.setLength(start);
        file.seek(start);
        return Optional.empty();
    }

    private static int checksum(ByteBuffer block) {
        CRC32 sum = new CRC32();
        sum.update(block.slice(0, block.capacity() - Integer.BYTES));
        return (int) sum.getValue();
    }

    private static String fingerprint(CaseCopy source, String software) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        source.write(out);
        CaseCopy.put(out, software);
        return Document.sha256(bytes.toByteArray());
    }

    private InputException foreign() {
        return new InputException(Text.of(
                "the checkpoint {0} was made with another case, other data files or another build of Dodai or of a plug-in. Delete it, or name another file.",
                "チェックポイント {0} は別のケース、データファイル、または別のビルドの Dodai やプラグインで作られたものです。削除するか、別のファイルを指定してください。", path));
    }

    private static Text unusable(Path path, IOException cause) {
        return Text.of(
                "the checkpoint {0} cannot be used ({1}).",
                "チェックポイント {0} を使えません（{1}）。", path, String.valueOf(cause.getMessage()));
    }
}
