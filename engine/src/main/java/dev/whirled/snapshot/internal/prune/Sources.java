package dev.whirled.snapshot.internal.prune;

import dev.whirled.platform.internal.Encodings;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.results.Owner;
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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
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
    private final Map<Path, Set<String>> screenSources = new HashMap<>();
    private final Map<Path, SourceWords> words = new HashMap<>();
    private final Map<String, Boolean> inBuildFiles = new HashMap<>();
    private final Map<String, List<Path>> byScreenMethod = new HashMap<>();
    private boolean anyFramework;
    private boolean complete = true;

    public Sources(Path root) {
        try {
            walk(root);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private void walk(Path root) throws IOException {
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                String name = String.valueOf(folder.getFileName());
                boolean foreign = name.startsWith(".") || name.equals("node_modules") || holdsCopies(folder);
                noteLink(folder);
                return foreign && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                noteLink(file);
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
    }

    /** Whirled's output has copies of sources as they once were, which keep no file alive. */
    private static boolean holdsCopies(Path folder) {
        return folder.endsWith("target/whirled")
                || folder.endsWith("build/whirled")
                || ((folder.endsWith(Folders.REPLACED) || folder.endsWith(Folders.COMPILED))
                        && Files.exists(folder.resolveSibling(Journal.FILE)));
    }

    /** Returns when a module's sources or build files last changed. */
    public static long newest(Path module) {
        Path sources = module.resolve("src");
        try (Stream<Path> own = Files.list(module);
                Stream<Path> below = Files.isDirectory(sources) ? Files.walk(sources.toRealPath()) : Stream.empty()) {
            return Stream.concat(own, below)
                    .filter(file -> Stream.of(SOURCE, BUILD_FILE)
                            .anyMatch(kind -> kind.matcher(String.valueOf(file.getFileName()))
                                    .matches()))
                    .mapToLong(file -> file.toFile().lastModified())
                    .max()
                    .orElse(0);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Tells whether some source declares the class whose golden files have this folder, or is named for it. */
    boolean hasClass(String folder) {
        return byClassFolder.containsKey(folder);
    }

    /** Tells whether some source declares the outermost class of some tests. */
    public boolean declares(Owner owner) {
        return hasClass(FileNames.folder(owner.name().split("\\$", 2)[0]));
    }

    /** Returns the sources of a file's class, and of those around it. */
    List<SourceWords> ofClass(GoldenName name) {
        return name.enclosing().stream()
                .flatMap(folder -> byClassFolder.getOrDefault(folder, Set.of()).stream())
                .distinct()
                .map(this::wordsOf)
                .toList();
    }

    /** Returns the sources that may hold a file's test. One that is inherited could be in any. */
    List<SourceWords> ofTest(GoldenName name) {
        List<SourceWords> own = ofClass(name);
        return own.stream().anyMatch(source -> source.methods().contains(name.method()))
                ? own
                : screenSources.keySet().stream()
                        .map(this::wordsOf)
                        .filter(source -> source.methods().contains(name.method()))
                        .toList();
    }

    /** Returns the other sources that some sources name and that can take a snapshot, such as a base class or a helper. */
    List<SourceWords> helpersOf(List<SourceWords> users) {
        return screenSources.keySet().stream()
                .filter(file -> {
                    String type = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
                    return users.stream().anyMatch(user -> user.types().contains(type));
                })
                .map(this::wordsOf)
                .filter(helper -> !users.contains(helper))
                .toList();
    }

    /** Returns, for each source with a screen test of some name that can run, the folders of its classes. */
    Stream<Set<String>> classesWithTest(String method) {
        return byScreenMethod
                .computeIfAbsent(
                        method,
                        unused -> screenSources.keySet().stream()
                                .filter(file -> !wordsOf(file).isAbstract()
                                        && wordsOf(file).screenMethods().contains(method))
                                .toList())
                .stream()
                .map(file -> screenSources.getOrDefault(file, Set.of()));
    }

    boolean buildFilesHave(String regex) {
        return inBuildFiles.computeIfAbsent(
                regex, unused -> Pattern.compile(regex).matcher(buildFiles).find());
    }

    /** Tells whether the project calls {@code Snapshot.run}, which lets a test have any name. */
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

    private void read(Path file) {
        String name = String.valueOf(file.getFileName());
        boolean source = SOURCE.matcher(name).matches();
        if (!source && !BUILD_FILE.matcher(name).matches()) {
            return;
        }

        String text = text(file);
        if (!source) {
            buildFiles.append(text).append('\n');
            return;
        }
        anyFramework |= ANY_FRAMEWORK.matcher(text).find();
        if (text.contains("Snapshot")) {
            screenSources.put(file, new HashSet<>());
        }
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
        String folder = FileNames.folder(className.replace("`", ""));
        screenSources.getOrDefault(file, new HashSet<>()).add(folder);
        byClassFolder.computeIfAbsent(folder, unused -> new HashSet<>()).add(file);
    }

    private SourceWords wordsOf(Path file) {
        return words.computeIfAbsent(file, unused -> SourceWords.of(text(file)));
    }

    private static UncheckedIOException unreadable(IOException e) {
        return new UncheckedIOException("Cannot read the sources: " + AtomicFiles.cause(e), e);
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
