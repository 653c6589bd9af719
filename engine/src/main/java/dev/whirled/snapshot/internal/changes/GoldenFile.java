package dev.whirled.snapshot.internal.changes;

import dev.whirled.player.internal.Size;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A golden file as one side has it. It is read anew each time, so that only a pair is in memory at once.
 *
 * @param name its path for the reader, with forward slashes
 */
record GoldenFile(String name, Supplier<byte[]> bytes) {
    static GoldenFile at(String name, Path file) {
        return new GoldenFile(name, () -> {
            try {
                return FrameReader.load(file);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + Folders.slashed(file) + ": " + AtomicFiles.cause(e), e);
            }
        });
    }

    String fileName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** The size is for the Ruby gem's files, which have none. */
    Content read(Size size) throws FrameFormatException {
        return FrameReader.read(bytes.get(), size.width(), size.height());
    }

    /** Returns null for a file that cannot be read as a snapshot. */
    @Nullable
    Content readOrNull(Size size) {
        try {
            return read(size);
        } catch (FrameFormatException toldWhereItMatters) {
            return null;
        }
    }

    /** Line ends are left out, since Git changes them between checkouts. */
    boolean hasBytesOf(GoldenFile other) {
        return withoutReturns(bytes.get()).equals(withoutReturns(other.bytes.get()));
    }

    private static String withoutReturns(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
    }
}
