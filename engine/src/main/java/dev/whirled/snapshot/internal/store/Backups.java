package dev.whirled.snapshot.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Keeps what is overwritten or pruned in the output folder, until the next clean. No copy replaces another. */
public final class Backups {
    private Backups() {}

    public static Path folder(Folders folders) {
        return folders.output.resolve(Folders.REPLACED);
    }

    /** Copies a file, if there is one. {@code name} is its path below the backups' folder. */
    public static void keep(Folders folders, Path file, String name) {
        try {
            if (!Files.isRegularFile(file)) {
                return;
            }
            for (int number = 1; ; number++) {
                Path copy = copy(folders, name, number);
                if (!Files.exists(copy)) {
                    Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                    Files.copy(file, copy);
                    return;
                } else if (Files.mismatch(file, copy) < 0) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot keep a copy of " + folders.show(file) + " in " + folders.show(folder(folders)) + ": "
                            + AtomicFiles.cause(e) + ". The file is as it was.",
                    e);
        }
    }

    /** Returns the copies of a file, oldest first. */
    public static List<Path> of(Folders folders, String name) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> copy(folders, name, number))
                .takeWhile(Files::exists)
                .toList();
    }

    private static Path copy(Folders folders, String name, int number) {
        int dot = name.lastIndexOf('.');
        return folder(folders)
                .resolve(number == 1 ? name : name.substring(0, dot) + "~" + number + name.substring(dot));
    }
}
