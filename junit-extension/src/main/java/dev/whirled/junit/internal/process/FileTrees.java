package dev.whirled.junit.internal.process;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** Copies and deletes folders. Links stay links, and are never followed. */
final class FileTrees {
    private FileTrees() {}

    static void copy(Path from, Path to) {
        try {
            Path source = from.toRealPath();
            if (to.startsWith(source)) {
                throw new IllegalArgumentException(
                        "The fixture " + from + " holds the workspace itself. Name another.");
            }
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.toList()) {
                    Path copy = to.resolve(source.relativize(file));
                    if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                        Files.createDirectories(copy);
                    } else {
                        Files.copy(file, copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot copy " + from + " to the workspace: " + AtomicFiles.cause(e), e);
        }
    }

    /** What something still holds is left to the system, which clears its temporary folder. */
    static void delete(Path path) {
        try {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                File folder = path.toFile();
                if (!Files.isWritable(path) || !Files.isReadable(path) || !Files.isExecutable(path)) {
                    folder.setReadable(true);
                    folder.setWritable(true);
                    folder.setExecutable(true);
                }
                try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
                    files.forEach(FileTrees::delete);
                }
            }
            Files.delete(path);
        } catch (IOException held) {
            // Unlike Files, File deletes a read-only file on Windows.
            path.toFile().delete();
        }
    }
}
