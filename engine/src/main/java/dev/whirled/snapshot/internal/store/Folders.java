package dev.whirled.snapshot.internal.store;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/** A module's folder, the folder of its golden files, and the folder for what a run produces. */
public final class Folders {
    public static final String SCREENS_PROPERTY = "whirled.screens";
    public static final String OUTPUT_PROPERTY = "whirled.output";

    public final Path module;
    public final Path screens;
    public final Path output;
    public final boolean maven;

    /** The overrides are taken from the module's folder. */
    public Folders(Path module, @Nullable String screensOverride, @Nullable String outputOverride) {
        this.module = module.toAbsolutePath().normalize();
        maven = Files.exists(module.resolve("pom.xml"));
        screens = this.module
                .resolve(screensOverride == null ? "src/test/screens" : screensOverride)
                .normalize();
        String usual = !maven && Files.isDirectory(module.resolve("build")) ? "build/whirled" : "target/whirled";
        output = this.module
                .resolve(outputOverride == null ? usual : outputOverride)
                .normalize();
    }

    /** Finds the module of a test class. The working directory is the last resort, since every tool picks another. */
    public static Path moduleOf(Class<?> testClass) {
        String basedir = System.getProperty("basedir");
        return moduleOf(locationOf(testClass), basedir == null ? null : Path.of(basedir));
    }

    static Path moduleOf(@Nullable Path classes, @Nullable Path mavenBasedir) {
        Path found = classes;
        while (found != null && !isModule(found)) {
            found = found.getParent();
        }
        // Maven's word counts where the classes lie outside their module: in a jar, or a build folder elsewhere.
        if (mavenBasedir != null
                && Files.exists(mavenBasedir.resolve("pom.xml"))
                && (found == null || !found.startsWith(mavenBasedir.toAbsolutePath()))) {
            return mavenBasedir;
        }
        return found == null ? Path.of("") : found;
    }

    /** Returns a path as users would write it: from the module's folder, with forward slashes. */
    public String show(Path path) {
        return path.startsWith(module) ? slashed(module.relativize(path)) : path.toString();
    }

    public static String slashed(Path relative) {
        return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
    }

    private static boolean isModule(Path folder) {
        return Files.exists(folder.resolve("pom.xml"))
                || Files.exists(folder.resolve("build.gradle"))
                || Files.exists(folder.resolve("build.gradle.kts"))
                || Files.isDirectory(folder.resolve("src/test"));
    }

    private static @Nullable Path locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null || source.getLocation() == null
                    ? null
                    : Path.of(source.getLocation().toURI());
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return null;
        }
    }
}
