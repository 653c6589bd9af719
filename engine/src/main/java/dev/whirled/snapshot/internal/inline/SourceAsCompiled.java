package dev.whirled.snapshot.internal.inline;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The source of a class, with the lines that the class names. An approval moves those, while a later fork or execution
 * still runs the old class. So the output folder keeps the source as it was compiled.
 *
 * @param path the file's path within its module
 * @param certain false if the file is newer than the class and there is no copy, so that its lines may have moved
 */
record SourceAsCompiled(String path, SourceFile file, boolean certain) {
    /** The class file version of Java 15. */
    private static final int FIRST_WITH_TEXT_BLOCKS = 59;

    /** A class file's version number less its Java's. */
    private static final int VERSION_OFFSET = 44;

    static SourceAsCompiled of(Folders folders, InlineCall call) throws InlineRefusal {
        Path module = folders.module;
        if (Syntax.of(call.file()) instanceof JavaSyntax) {
            checkForTextBlocks(call.caller());
        }
        Path classFile = classFileOf(call.caller());
        Path file = fileOf(module, call, classFile);
        String path = Folders.slashed(module.relativize(file));
        SourceFile current = SourceFile.read(module, TestSources.resolve(module, path));
        Path copy = folders.output.resolve(Folders.COMPILED).resolve(path);
        if (classFile == null) {
            return new SourceAsCompiled(path, current, true);
        } else if (isNoOlder(classFile, file)) {
            keep(current, copy, folders);
            return new SourceAsCompiled(path, current, true);
        } else if (!isNoOlder(copy, classFile)) {
            return new SourceAsCompiled(path, current, false);
        }
        SourceFile compiled = SourceFile.read(module, copy);
        if (!compiled.checksum().equals(current.checksum())) {
            throw outdated();
        }
        return new SourceAsCompiled(path, compiled, true);
    }

    static InlineRefusal outdated() {
        return new InlineRefusal(
                "the source has changed since it was compiled. Compile the tests afresh and run them again");
    }

    private static void keep(SourceFile source, Path copy, Folders folders) {
        try {
            AtomicFiles.write(copy, source.bytes(), folders.output);
        } catch (UncheckedIOException unwritable) {
            // The results go to the same folder, and their writer tells of it.
        }
    }

    private static void checkForTextBlocks(Class<?> type) throws InlineRefusal {
        int version = versionOf(type);
        if (version < FIRST_WITH_TEXT_BLOCKS) {
            throw new InlineRefusal("its class is compiled for Java " + (version - VERSION_OFFSET)
                    + ", which has no text blocks. Compile the tests for 17, as with maven.compiler.testRelease,"
                    + " or check against a golden file");
        }
    }

    /** A class that cannot be read is taken for as new as Whirled's own. */
    private static int versionOf(Class<?> type) {
        try (InputStream bytes = type.getResourceAsStream(resourceOf(type))) {
            // The magic number and the minor version come first.
            return bytes == null ? Integer.MAX_VALUE : (char) new DataInputStream(bytes).readLong();
        } catch (IOException unreadable) {
            return Integer.MAX_VALUE;
        }
    }

    private static Path fileOf(Path module, InlineCall call, @Nullable Path classFile) throws InlineRefusal {
        List<Path> files = TestSources.find(module, call.caller().getPackageName(), call.file());
        if (files.isEmpty()) {
            throw new InlineRefusal(call.file() + " is in no test folder of this module, such as src/test."
                    + " Only test sources are rewritten: paste the screen in");
        } else if (files.size() == 1) {
            return files.get(0);
        }
        // Gradle names a folder of classes after its source set.
        String compiled = classFile == null || !classFile.startsWith(module)
                ? ""
                : "/" + Folders.slashed(module.relativize(classFile)).replace("/test-classes/", "/test/");
        List<Path> ofSet = files.stream()
                .filter(file -> compiled.endsWith("/" + TestSources.setOf(module, file) + resourceOf(call.caller())))
                .toList();
        if (ofSet.size() != 1) {
            throw new InlineRefusal("its class may come from "
                    + String.join(
                            " or ",
                            files.stream()
                                    .map(file -> Folders.slashed(module.relativize(file)))
                                    .toList())
                    + ". Rename one");
        }
        return ofSet.get(0);
    }

    private static @Nullable Path classFileOf(Class<?> type) {
        URL url = type.getResource(resourceOf(type));
        try {
            return url != null && url.getProtocol().equals("file") ? Path.of(url.toURI()) : null;
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return null;
        }
    }

    private static String resourceOf(Class<?> type) {
        return "/" + type.getName().replace('.', '/') + ".class";
    }

    private static boolean isNoOlder(Path file, Path other) {
        try {
            return Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(other)) >= 0;
        } catch (IOException missing) {
            return false;
        }
    }
}
