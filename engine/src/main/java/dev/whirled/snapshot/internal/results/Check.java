package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * One snapshot, as results hold it. Its screens are in a file of their own, so memory does not grow with them.
 *
 * @param path the golden file's path inside the screens folder
 * @param actual the checksum of the screens as they would be approved, so that nothing else ever is
 * @param golden the checksum of the golden file that they were compared with
 * @param notes what a reader should know about the screens, and the file does not say
 * @param literal what an inline snapshot has in place of files. Its path is made up
 */
public record Check(
        String path,
        Status status,
        String actual,
        String golden,
        List<String> notes,
        @Nullable Literal literal) {
    /** In place of a checksum: there is no such file, or none is needed. */
    public static final String NONE = "-";

    public static Check bare(String path, Status status) {
        return new Check(path, status, NONE, NONE, List.of(), null);
    }

    public static Check inline(String path, Status status, List<String> notes, Literal literal) {
        String golden = status == Status.NEW ? NONE : InlineText.checksum(literal.value());
        return new Check(path, status, InlineText.checksum(literal.actual()), golden, notes, literal);
    }

    /** Returns the golden file. For an inline snapshot it is a mere name, which no screens folder has a part in. */
    public Path fileIn(Folders folders) {
        return (literal == null ? folders.screens : folders.output.resolve("inline")).resolve(path);
    }

    Check approved() {
        return new Check(path, Status.APPROVED, actual, golden, List.of(), literal);
    }

    /** Returns it as it was before an approval that has been taken back. */
    public Check undone() {
        return new Check(path, golden.equals(NONE) ? Status.NEW : Status.CHANGED, actual, golden, notes, literal);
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
