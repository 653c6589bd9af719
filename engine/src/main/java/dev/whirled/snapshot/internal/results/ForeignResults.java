package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Results from elsewhere: a folder or a zip that holds the results of one or more modules, at any depth. */
public final class ForeignResults implements AutoCloseable {
    private static final long MOST_BYTES = 256 << 20;
    private static final int MOST_FILES = 200_000;

    private static final int CHUNK = 1 << 16;

    private final Path source;
    private final String name;
    private @Nullable Path unpacked;

    public ForeignResults(Path source) {
        this.source = source;
        name = Folders.slashed(source);
    }

    /** Returns the results in each of its folders. */
    public Map<Path, List<TestResult>> read() {
        Map<Path, List<TestResult>> found = new LinkedHashMap<>();
        folders().forEach(folder -> found.put(folder, Journal.read(folder, name)));
        return found;
    }

    @Override
    public void close() {
        if (unpacked != null) {
            AtomicFiles.deleteTree(unpacked);
        }
    }

    private List<Path> folders() {
        try {
            if (!Files.exists(source)) {
                throw new IOException("there is no such folder or zip");
            }
            List<Path> folders;
            try (Stream<Path> files = Files.walk(Files.isDirectory(source) ? source.toRealPath() : unpack())) {
                folders = files.filter(file -> file.endsWith(Journal.FILE) && isJournal(file))
                        .map(Path::getParent)
                        .sorted()
                        .toList();
            }
            if (folders.isEmpty()) {
                throw new IOException("there is no " + Journal.FILE
                        + " in it. Give the folder target/whirled or build/whirled of a test run, or a zip of it");
            }
            checkSize(folders);
            return folders;
        } catch (ZipException e) {
            throw failure("it is neither a folder nor a whole zip (" + e.getMessage() + ")", e);
        } catch (IOException e) {
            throw failure(String.valueOf(e.getMessage()), e);
        }
    }

    /** Another tool's file of that name is passed over. Ours is known by its lock or its first word. */
    private static boolean isJournal(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Files.exists(file.resolveSibling(".lock"))
                    || new String(in.readNBytes(JournalLines.MAGIC.length()), StandardCharsets.UTF_8)
                            .equals(JournalLines.MAGIC);
        } catch (IOException unreadable) {
            return true; // Reading it will say why not.
        }
    }

    private static void checkSize(List<Path> folders) throws IOException {
        long bytes = 0;
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                bytes += files.mapToLong(file -> file.toFile().length()).sum();
            }
        }
        if (bytes > MOST_BYTES) {
            throw tooLarge();
        }
    }

    /** The sizes that a zip states are not believed, and its names cannot lead out of the folder. */
    private Path unpack() throws IOException {
        Path folder = Files.createTempDirectory("whirled-results");
        unpacked = folder;
        try (ZipFile zip = new ZipFile(source.toFile())) {
            if (zip.size() > MOST_FILES
                    || zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES) {
                throw tooLarge();
            }
            long room = MOST_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String path = entry.getName().replace('\\', '/');
                Path file = folder.resolve(path).normalize();
                if (!file.startsWith(folder)) {
                    throw new IOException("its entry " + path + " leads out of it");
                } else if (!path.endsWith("/")) {
                    Files.createDirectories(Objects.requireNonNull(file.getParent()));
                    room -= copy(zip, entry, file, room);
                }
            }
        } catch (InvalidPathException e) {
            throw new IOException("it has an entry that cannot be a file here: " + e.getInput(), e);
        }
        return folder;
    }

    private static long copy(ZipFile zip, ZipEntry entry, Path file, long room) throws IOException {
        long copied = 0;
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(file)) {
            for (byte[] part = in.readNBytes(CHUNK); part.length > 0; part = in.readNBytes(CHUNK)) {
                out.write(part);
                copied += part.length;
                if (copied > room) {
                    throw tooLarge();
                }
            }
        }
        return copied;
    }

    private static IOException tooLarge() {
        return new IOException("they are too large: the limits are " + (MOST_BYTES >> 20) + " MB and " + MOST_FILES
                + " files. Give the results of fewer modules or tests");
    }

    private UncheckedIOException failure(String why, IOException e) {
        return new UncheckedIOException("Cannot use the results in " + name + ": " + why + ".", e);
    }
}
