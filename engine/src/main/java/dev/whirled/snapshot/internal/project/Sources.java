package dev.whirled.snapshot.internal.project;

import dev.whirled.platform.internal.Encodings;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The source and build files of a whole project, whether this build compiles them or not. What is found in their text
 * is a hint, which keeps a golden file and never deletes one.
 */
public final class Sources {
    private static final Pattern SOURCE = Pattern.compile(".*\\.(java|kt|groovy|scala)");
    private static final Pattern BUILD_FILE = Pattern.compile("pom\\.xml|.*\\.(gradle|gradle\\.kts|properties)");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\W*package\\s+([^\\s;]+)");
    private static final String NAME = "(`[^`\\n]++`|\\p{javaJavaIdentifierPart}++)";
    private static final Pattern TYPE =
            Pattern.compile("\\b(?=(?:class|interface|object|record|enum|trait)\\s+" + NAME + ")");
    private static final Pattern METHOD = Pattern.compile("\\b(?:void|fun|def)\\s+" + NAME);
    private static final Pattern STRING = Pattern.compile("\"(?=([^\"\\n]*+)\")");

    private final Map<String, Set<Path>> byClassFolder = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final StringBuilder buildFiles = new StringBuilder();
    private final List<Path> linkTargets = new ArrayList<>();
    private boolean callsRun;
    private boolean complete = true;

    public Sources(Path root) {
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
                                throws IOException {
                            visitFile(folder, attributes);
                            return holdsNoSources(folder) && !folder.equals(root)
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                            if (Files.isSymbolicLink(file) && Files.exists(file)) {
                                linkTargets.add(file.toRealPath());
                            }
                            if (attributes.isRegularFile()) {
                                read(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException e) {
                            complete &= !(e instanceof AccessDeniedException);
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Returns when a module's sources or build files last changed. */
    public static long newest(Path module) {
        Path sources = module.resolve("src");
        try (Stream<Path> own = Files.list(module);
                Stream<Path> below = Files.isDirectory(sources) ? Files.walk(sources.toRealPath()) : Stream.empty()) {
            return Stream.concat(own, below)
                    .filter(file -> is(SOURCE, file) || is(BUILD_FILE, file))
                    .mapToLong(file -> file.toFile().lastModified())
                    .max()
                    .orElse(0);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Tells whether some source declares the class whose golden files have this folder, or is named for it. */
    public boolean declare(String classFolder) {
        return byClassFolder.containsKey(classFolder);
    }

    /** Tells whether a source of a class declares a method or, if strings count, has its name as a string. */
    public boolean name(String classFolder, String method, boolean strings) {
        return byClassFolder.getOrDefault(classFolder, Set.of()).stream()
                .map(this::text)
                .flatMap(text -> Stream.concat(
                        METHOD.matcher(text).results(),
                        STRING.matcher(strings ? text : "").results()))
                .anyMatch(match ->
                        FileNames.method(match.group(1).replace("`", "")).equals(method));
    }

    public boolean callSnapshotRun() {
        return callsRun;
    }

    public boolean buildFilesHave(String regex) {
        return Pattern.compile(regex).matcher(buildFiles).find();
    }

    /** Tells whether every file could be read. */
    public boolean areComplete() {
        return complete;
    }

    /** Returns the real paths that the project's links lead to. */
    public List<Path> linkTargets() {
        return linkTargets;
    }

    /** Whirled's output has copies of sources as they once were. */
    private static boolean holdsNoSources(Path folder) {
        return String.valueOf(folder.getFileName()).matches("\\..*|node_modules")
                || folder.endsWith("whirled/" + Folders.REPLACED)
                || ((folder.endsWith(Folders.REPLACED) || folder.endsWith(Folders.COMPILED))
                        && Files.exists(folder.resolveSibling(Folders.JOURNAL)));
    }

    private void read(Path file) {
        if (is(BUILD_FILE, file)) {
            buildFiles.append(text(file)).append('\n');
        } else if (is(SOURCE, file)) {
            String text = text(file);
            callsRun |= text.contains("Snapshot.run(") || text.contains("junit.Snapshot.run");
            Matcher declared = PACKAGE.matcher(text);
            String prefix = declared.find() ? declared.group(1) + "." : "";
            String own = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
            Stream.concat(
                            Stream.of(own, own + "Kt"),
                            TYPE.matcher(text).results().map(type -> type.group(1)))
                    .forEach(type -> add(prefix + type, file));
            // Where the package cannot be read off the text, the file's place tells it.
            for (int from = 0; prefix.isEmpty() && from < file.getNameCount() - 1; from++) {
                add(Folders.slashed(file.subpath(from, file.getNameCount() - 1)) + "/" + own, file);
            }
        }
    }

    private void add(String className, Path file) {
        byClassFolder
                .computeIfAbsent(FileNames.folder(className.replace("`", "")), unused -> new HashSet<>())
                .add(file);
    }

    private String text(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            return new String(bytes, Encodings.of(bytes));
        } catch (IOException unreadable) {
            complete = false;
            return "";
        }
    }

    private static boolean is(Pattern kind, Path file) {
        return kind.matcher(String.valueOf(file.getFileName())).matches();
    }

    private static UncheckedIOException unreadable(IOException e) {
        return new UncheckedIOException("Cannot read the sources: " + AtomicFiles.cause(e), e);
    }
}
