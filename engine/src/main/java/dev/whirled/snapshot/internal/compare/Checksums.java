package dev.whirled.snapshot.internal.compare;

import dev.whirled.snapshot.internal.format.FrameReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** The checksums by which results know a golden file or a kept snapshot. */
public final class Checksums {
    /** In place of a checksum: there is no such file, or none is needed. */
    public static final String NONE = "-";

    private Checksums() {}

    /** Returns a file's checksum. Line ends are left out, since Git changes them between checkouts. */
    public static String of(byte[] bytes) {
        CRC32 checksum = new CRC32();
        int length = 0;
        for (int from = 0, to; from < bytes.length; from = to + 1) {
            to = from;
            while (to < bytes.length && bytes[to] != '\r') {
                to++;
            }
            checksum.update(bytes, from, to - from);
            length += to - from;
        }
        return Long.toHexString((long) length << 32 | checksum.getValue());
    }

    /** Returns the checksum of a file that may be missing. */
    public static String of(Path file) throws IOException {
        return Files.exists(file) ? of(FrameReader.load(file)) : NONE;
    }
}
