package org.dodai.data.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;

/** Makes sure that a zip file is sound and of a bounded size, before any of it is parsed. */
final class Archive {
    private static final long MOST_INFLATED = 1L << 30;

    /** Sheets shrink to about a tenth. Only a part that is large as well is refused for shrinking more. */
    private static final long MOST_RATIO = 100;

    private static final long SMALL = 16L << 20;

    private Archive() {}

    /** Returns the names of the parts. It opens the file as the workbook's reader does, so both see the same ones. */
    static List<String> check(DataFile file) throws IOException {
        try (InputStream in = file.open();
                ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(in.readAllBytes()))
                        .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            long limit = Math.min(MOST_INFLATED, Math.max(SMALL, MOST_RATIO * file.size()));
            if (entries.stream()
                            .mapToDouble(entry -> Math.abs((double) entry.getSize()))
                            .sum()
                    > limit) {
                throw new InputException(
                        new Location(file.name(), 0, ""),
                        Text.of(
                                "the workbook inflates past the limit of 1 GiB, or of 100 times its size; save the sheet as CSV.",
                                "ブックの展開後の大きさが上限（1 GiB、またはファイルの 100 倍）を超えます。シートを CSV で保存してください。"));
            }
            byte[] buffer = new byte[64 * 1024];
            for (ZipArchiveEntry entry : entries) {
                verify(zip, entry, buffer);
            }
            return entries.stream().map(ZipArchiveEntry::getName).toList();
        }
    }

    /** The stated size may be false, and the reader checks neither it nor the checksum. */
    private static void verify(ZipFile zip, ZipArchiveEntry entry, byte[] buffer) throws IOException {
        CRC32 checksum = new CRC32();
        long size = 0;
        try (InputStream part = zip.getInputStream(entry)) {
            for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
                size += read;
                if (size > entry.getSize()) {
                    throw new IOException(entry.getName() + " inflates past its stated size");
                }
                checksum.update(buffer, 0, read);
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new IOException(entry.getName() + " fails its checksum");
        }
    }
}
