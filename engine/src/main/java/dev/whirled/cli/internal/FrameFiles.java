package dev.whirled.cli.internal;

import dev.whirled.player.internal.Size;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens the {@code .frame} files that a command is given. */
final class FrameFiles {
    private FrameFiles() {}

    /** The size is for the Ruby gem's files, which have none. */
    static Content read(Path file, Options options) {
        Size size = options.sizeOr(new Size(80, 24));
        try {
            return FrameReader.read(FrameReader.load(file), size.width(), size.height());
        } catch (FrameFormatException e) {
            throw new IllegalArgumentException("Cannot read " + e.describe(Folders.slashed(file)) + ".", e);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "there is no such file"
                    : Files.isDirectory(file) ? "it is a folder" : String.valueOf(e.getMessage());
            throw new UncheckedIOException("Cannot read " + Folders.slashed(file) + ": " + cause + ".", e);
        }
    }
}
