package dev.whirled.junit.internal.process;

import dev.whirled.snapshot.internal.format.Limits;
import dev.whirled.snapshot.internal.format.Section;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files that a test has named as part of a command's outcome. */
public final class NamedFiles {
    private final Map<String, Glob> globs = new LinkedHashMap<>();

    /** A file as it was when the command ended. It is spelled once the test's replacements are known. */
    public interface Found {
        Section spell(UnaryOperator<String> replace);
    }

    public void add(String glob) {
        globs.put(glob, new Glob(glob));
    }

    /** Reads the files, and notes each pattern that names none. */
    public List<Found> read(TestFolders folders) {
        List<Found> found = new ArrayList<>();
        if (globs.isEmpty()) {
            return found;
        }
        try {
            Map<String, Path> files = list(folders.workspace());
            long size = 0;
            for (Map.Entry<String, Path> file : files.entrySet()) {
                if (globs.values().stream().anyMatch(glob -> glob.matches(file.getKey()))) {
                    size += add(file.getKey(), file.getValue(), found);
                    Limits.checkText(size, 0);
                }
            }
            globs.forEach((text, glob) -> {
                if (files.keySet().stream().noneMatch(glob::matches)) {
                    found.add(replace -> Section.noFile(text));
                }
            });
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the command's files: " + AtomicFiles.cause(e), e);
        }
    }

    /** A URI keeps the bytes of a name, which a path's text loses under a locale that is not UTF-8. */
    private static Map<String, Path> list(Path workspace) throws IOException {
        int prefix = workspace.toUri().getPath().length();
        Map<String, Path> files = new TreeMap<>();
        try (Stream<Path> all = Files.find(
                workspace, Integer.MAX_VALUE, (path, kind) -> kind.isRegularFile() || kind.isSymbolicLink())) {
            all.forEach(
                    file -> files.put(file.toUri().getPath().substring(prefix).replaceFirst("/$", ""), file));
        }
        return files;
    }

    /** Returns how many bytes are kept. As for Git, a file with a NUL is binary. */
    private static int add(String name, Path file, List<Found> found) throws IOException {
        if (Files.isSymbolicLink(file)) {
            String target = Files.readSymbolicLink(file).toString().replace(File.separatorChar, '/');
            found.add(replace -> Section.link(replace.apply(name), replace.apply(target)));
            return 0;
        }
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            byte[] start = in.readNBytes(Limits.MAX_FILE_BYTES + 1);
            if (IntStream.range(0, start.length).allMatch(i -> start[i] != 0)) {
                found.add(replace -> Section.textFile(replace.apply(name), replace.apply(Streams.text(start))));
                return start.length;
            }
            long size = start.length + in.transferTo(OutputStream.nullOutputStream());
            String checksum = HexFormat.of().formatHex(digest.digest());
            found.add(replace -> Section.binaryFile(replace.apply(name), size, checksum));
            return 0;
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new LinkageError("Every JDK has SHA-256", e);
        }
    }
}
