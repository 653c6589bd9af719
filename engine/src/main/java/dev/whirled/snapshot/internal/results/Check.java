package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.format.FrameReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/**
 * One snapshot, as results hold it. Its screens are in a file of their own, so memory does not grow with them.
 *
 * @param path the golden file's path inside the screens folder
 * @param actual the checksum of the screens as they would be approved, so that nothing else ever is
 * @param golden the checksum of the golden file that they were compared with
 * @param notes what a reader should know about the screens, and the file does not say
 */
public record Check(String path, Status status, String actual, String golden, List<String> notes) {
    /** In place of a checksum: there is no such file, or none is needed. */
    public static final String NONE = "-";

    public static Check bare(String path, Status status) {
        return new Check(path, status, NONE, NONE, List.of());
    }

    Check approved() {
        return new Check(path, Status.APPROVED, actual, golden, List.of());
    }

    /** Returns it as it was before an approval that has been taken back. */
    public Check undone() {
        return new Check(path, golden.equals(NONE) ? Status.NEW : Status.CHANGED, actual, golden, notes);
    }

    /** Returns a file's checksum. Line ends are left out, since Git changes them between checkouts. */
    public static String checksum(byte[] bytes) {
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

    static String checksumOf(Path file) throws IOException {
        return Files.exists(file) ? checksum(FrameReader.load(file)) : NONE;
    }
}
