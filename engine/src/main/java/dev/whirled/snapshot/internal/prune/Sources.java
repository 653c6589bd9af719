package dev.whirled.snapshot.internal.prune;

import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import dev.whirled.text.internal.Encodings;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The source and build files of a whole project, whether this build compiles them or not. */
public final class Sources {
    private static final Pattern SOURCE = Pattern.compile(".*\\.(java|kt|groovy|scala)");
    private static final Pattern BUILD_FILE = Pattern.compile("pom\\.xml|.*\\.(gradle|gradle\\.kts|properties)");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\W*package\\s+([^\\s;]+)");
    private static final Pattern TYPE = Pattern.compile(
            "\\b(?=(?:class|interface|object|record|enum|trait)\\s+(`[^`]+`|\\p{javaJavaIdentifierPart}+))");
    private static final Pattern ANY_FRAMEWORK =
            Pattern.compile("\\bSnapshot\\s*(\\.|::)\\s*run\\b|import static dev\\.whirled\\.junit\\.Snapshot\\.");

    private final Map<String, Set<Path>> byClassFolder = new HashMap<>();
    private final StringBuilder buildFiles = new StringBuilder();
    private final List<Path> links = new ArrayList<>();
    private final Path module;
    private boolean anyFramework;
    private boolean complete = true;
    private long newest;

    public Sources(Path module) throws IOException {
        this.module = module;
        Path root = Modules.rootOf(module);
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                String name = String.valueOf(folder.getFileName());
                boolean foreign = name.startsWith(".") || name.equals("node_modules");
                noteLink(folder);
                return foreign && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                noteLink(file);
                if (attributes.isRegularFile()) {
                    read(file, attributes.lastModifiedTime().toMillis());
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                complete &= !(e instanceof AccessDeniedException);
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** Returns when the module's sources or build files last changed. */
    public long newest() {
        return newest;
    }

    /** Tells whether some source declares the class whose golden files have this folder, or is named for it. */
    boolean hasClass(String folder) {
        return byClassFolder.containsKey(folder.toLowerCase(Locale.ROOT));
    }

    /** Returns how often a pattern occurs in the sources of a class. */
    long count(String folder, String regex) {
        Pattern pattern = Pattern.compile(regex);
        return byClassFolder.getOrDefault(folder.toLowerCase(Locale.ROOT), Set.of()).stream()
                .mapToLong(file -> pattern.matcher(text(file)).results().count())
                .sum();
    }

    boolean buildFilesHave(String regex) {
        return Pattern.compile(regex).matcher(buildFiles).find();
    }

    /** Tells whether the module calls {@code Snapshot.run}, which lets a test have any name. */
    boolean namesTestsFreely() {
        return anyFramework;
    }

    /** Tells whether every file could be read. */
    boolean isComplete() {
        return complete;
    }

    /** Returns the real paths that the project's links lead to. */
    List<Path> linkTargets() {
        return links;
    }

    private void noteLink(Path path) {
        try {
            if (Files.isSymbolicLink(path)) {
                links.add(path.toRealPath());
            }
        } catch (IOException dangling) {
            // It keeps no file alive.
        }
    }

    private void read(Path file, long modified) {
        String name = String.valueOf(file.getFileName());
        boolean source = SOURCE.matcher(name).matches();
        if (!source && !BUILD_FILE.matcher(name).matches()) {
            return;
        }
        if (file.startsWith(module.resolve("src")) || module.equals(file.getParent())) {
            newest = Math.max(newest, modified);
        }
        String text = text(file);
        if (!source) {
            buildFiles.append(text).append('\n');
            return;
        }
        anyFramework |= file.startsWith(module) && ANY_FRAMEWORK.matcher(text).find();
        Matcher declared = PACKAGE.matcher(text);
        String prefix = declared.find() ? declared.group(1) + "." : "";
        String own = name.substring(0, name.lastIndexOf('.'));
        Stream.concat(Stream.of(own, own + "Kt"), TYPE.matcher(text).results().map(type -> type.group(1)))
                .forEach(type -> add(prefix + type, file));
        // Where the package cannot be read off the text, the file's place tells it.
        for (int from = 0; prefix.isEmpty() && from < file.getNameCount() - 1; from++) {
            add(Folders.slashed(file.subpath(from, file.getNameCount() - 1)) + "/" + own, file);
        }
    }

    private void add(String className, Path file) {
        String folder = FileNames.folder(className.replace("`", "")).toLowerCase(Locale.ROOT);
        byClassFolder.computeIfAbsent(folder, unused -> new HashSet<>()).add(file);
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
}
