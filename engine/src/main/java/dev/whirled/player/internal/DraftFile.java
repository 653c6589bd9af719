package dev.whirled.player.internal;

import dev.whirled.platform.internal.FileRetries;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicLong;

/** A file that is written under another name, and takes the place of an old one only when it is finished. */
public final class DraftFile implements AutoCloseable {
    private static final AtomicLong DRAFTS = new AtomicLong();

    /** What the file leads to, if it is a link. */
    private final Path target;

    private final Path draft;
    private final OutputStream out;

    public DraftFile(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    "Cannot write " + file + ": it is " + (Files.isDirectory(file) ? "a folder" : "not a plain file"));
        }
        target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        draft = folder.resolve(".whirled-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet() + ".part");
        draft.toFile().deleteOnExit();
        // Not a channel, which an interrupt of the driver's thread would close.
        out = new BufferedOutputStream(new FileOutputStream(draft.toFile()));
    }

    public void write(byte[] bytes) throws IOException {
        out.write(bytes);
    }

    public void finish() throws IOException {
        out.close();
        FileRetries.patiently(() -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
