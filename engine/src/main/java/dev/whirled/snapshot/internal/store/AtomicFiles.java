package dev.whirled.snapshot.internal.store;

import dev.whirled.platform.internal.FileRetries;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;

/** Replaces a file in one step, so that a crash or a full disk leaves it old or new and never in between. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Writes in the {@code staging} folder first where that is possible, so that a crash leaves no litter in sources. */
    public static void write(Path file, byte[] bytes, Path staging) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path folder = Files.createDirectories(Objects.requireNonNull(target.getParent()));
            try {
                writeThrough(Files.createDirectories(staging), bytes, target);
            } catch (AtomicMoveNotSupportedException otherFileSystem) {
                writeThrough(folder, bytes, target);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot write " + Folders.slashed(file) + ": " + cause(e) + ". The file is as it was.", e);
        }
    }

    /** Deletes a temporary folder, as far as it can. */
    public static void deleteTree(Path folder) {
        File[] files = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            deleteTree(file.toPath());
        }
        folder.toFile().delete();
    }

    /** Tells what went wrong and what to do, since the JDK's message is often a bare path. */
    public static String cause(IOException e) {
        String reason = e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : e.getMessage();
        if (e instanceof AccessDeniedException) {
            return "permission denied; make the file and its folder accessible"
                    + (File.separatorChar == '\\' ? ", or close the program that has it open" : "");
        } else if (e instanceof FileAlreadyExistsException) {
            return reason + " is a file where a folder is needed; move it away";
        }
        return reason + "; check that the folder is writable and the disk has room";
    }

    private static void writeThrough(Path folder, byte[] bytes, Path target) throws IOException {
        Path temporary = folder.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            Files.write(temporary, bytes);
            FileRetries.patiently(() -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            if (Files.exists(temporary)) {
                Files.delete(temporary);
            }
        }
    }
}
