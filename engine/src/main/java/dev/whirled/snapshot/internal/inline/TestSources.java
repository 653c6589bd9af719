package dev.whirled.snapshot.internal.inline;

import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folders of a module that hold tests, such as {@code src/test}, {@code src/integrationTest} or {@code test}. */
final class TestSources {
    private static final Pattern WORD_BREAK = Pattern.compile("[-_.]|(?<=[a-z0-9])(?=[A-Z])");
    private static final Set<String> TEST_WORDS = Set.of("test", "tests", "it", "itest", "e2e", "spec", "specs");

    private TestSources() {}

    /** Returns the files of a name that declare a package. Kotlin's folders need not follow its packages. */
    static List<Path> find(Path module, String packageName, String fileName) throws InlineRefusal {
        List<Path> found = new ArrayList<>();
        try {
            for (Path root : roots(module)) {
                for (Path file : named(root, fileName)) {
                    if (SourceFile.read(module, file).packageName().equals(packageName)) {
                        found.add(file);
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InlineRefusal("the test sources cannot be searched for " + fileName + ": " + e.getMessage());
        }
        return found;
    }

    /** Returns the name of the source set that holds a file, such as {@code integrationTest}. */
    static String setOf(Path module, Path file) {
        Path path = module.relativize(file);
        return path.getName(path.startsWith("src") ? 1 : 0).toString();
    }

    /** Returns the file for a path that may come from anywhere, if that is a test source, also once links are followed. */
    static Path resolve(Path module, String path) throws InlineRefusal {
        try {
            Path file = module.resolve(path).normalize();
            if (isTestSource(module, file)) {
                if (!Files.isRegularFile(file)) {
                    throw new InlineRefusal(Folders.slashed(module.relativize(file))
                            + " is gone since the test ran. Run the tests again");
                }
                Path real = file.toRealPath();
                if (isTestSource(module.toRealPath(), real)) {
                    return real;
                }
            }
        } catch (IOException | InvalidPathException unusable) {
            throw outside(path);
        }
        throw outside(path);
    }

    private static boolean isTestSource(Path module, Path file) throws IOException {
        return roots(module).stream().anyMatch(root -> isCodeIn(root, file));
    }

    private static boolean isCodeIn(Path root, Path file) {
        return file.startsWith(root) && !file.startsWith(root.resolve("resources"));
    }

    private static InlineRefusal outside(String path) {
        return new InlineRefusal(Quoting.quote(path)
                + " is not in a test folder of this module, such as src/test, or a link leads out of it."
                + " Only test sources are rewritten: paste the screen in");
    }

    private static List<Path> named(Path root, String fileName) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> String.valueOf(file.getFileName()).equals(fileName))
                    .filter(file -> isCodeIn(root, file) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    /** A folder with a {@code src} of its own is another module, whatever its name. */
    private static List<Path> roots(Path module) throws IOException {
        List<Path> roots = new ArrayList<>();
        for (Path parent : List.of(module.resolve("src"), module)) {
            if (Files.isDirectory(parent)) {
                try (Stream<Path> folders = Files.list(parent)) {
                    folders.filter(folder -> holdsTests(String.valueOf(folder.getFileName())))
                            .filter(folder -> Files.isDirectory(folder) && !Files.isDirectory(folder.resolve("src")))
                            .sorted()
                            .forEach(roots::add);
                }
            }
        }
        return roots;
    }

    private static boolean holdsTests(String folder) {
        return WORD_BREAK.splitAsStream(folder).anyMatch(word -> TEST_WORDS.contains(word.toLowerCase(Locale.ROOT)));
    }
}
