package dev.whirled.snapshot.internal.store;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the modules of a project by their build files. */
public final class Modules {
    /** The system property by which a build names the folder of the module whose tests it runs. */
    private static final String PROPERTY = "whirled.module";

    private static final Set<String> NO_MODULES = Set.of("src", "target", "node_modules");

    private Modules() {}

    /** Finds the module of a test class, unless the build names it. The working directory is the last resort, since every tool picks another. */
    public static Path of(Class<?> testClass) {
        String named = System.getProperty(PROPERTY);
        if (named != null) {
            if (named.isBlank() || !Files.isDirectory(Path.of(named))) {
                throw new IllegalArgumentException(
                        PROPERTY + " is \"" + named
                                + "\", which is no folder. Name the folder of the project that has the tests, or leave the setting out.");
            }
            return Path.of(named);
        }
        String basedir = System.getProperty("basedir");
        return of(locationOf(testClass), basedir == null ? null : Path.of(basedir));
    }

    /** Returns the folder of a module's compiled tests. A class from elsewhere may be a dependency's, so there Surefire's word counts. */
    public static @Nullable Path testClassesOf(Class<?> testClass, Path module) {
        Path location = locationOf(testClass);
        if (location != null
                && location.startsWith(module.toAbsolutePath())
                && location.toFile().isDirectory()) {
            return location;
        }
        String classPath = System.getProperty("surefire.test.class.path");
        return classPath == null ? location : Path.of(classPath.split(File.pathSeparator, 2)[0]);
    }

    static Path of(@Nullable Path classes, @Nullable Path mavenBasedir) {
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

    /** Returns the modules in and below a folder. One that has none counts as a module itself. */
    public static List<Path> under(Path folder) {
        List<Path> modules = new ArrayList<>();
        collect(folder, modules);
        return modules.isEmpty() ? List.of(folder) : modules;
    }

    /** Returns the outermost folder of a module's project, within its repository. */
    public static Path rootOf(Path module) {
        Path root = module;
        for (Path at = module; at != null; at = at.getParent()) {
            if (has(at, "pom.xml") || has(at, "settings.gradle") || has(at, "settings.gradle.kts")) {
                root = at;
            }
            if (has(at, ".git")) {
                break;
            }
        }
        return root;
    }

    /** Returns the folder or jar that a class came from. */
    public static @Nullable Path locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null || source.getLocation() == null
                    ? null
                    : Path.of(source.getLocation().toURI());
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return null;
        }
    }

    public static boolean isGradle(Path module) {
        return has(module, "build.gradle") || has(module, "build.gradle.kts");
    }

    private static void collect(Path folder, List<Path> modules) {
        boolean module = isModule(folder);
        if (module) {
            modules.add(folder);
        }
        String[] names = folder.toFile().list();
        for (String name : new TreeSet<>(names == null ? List.<String>of() : List.of(names))) {
            boolean passedOver = name.startsWith(".") || NO_MODULES.contains(name) || (module && name.equals("build"));
            if (!passedOver && Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                collect(folder.resolve(name), modules);
            }
        }
    }

    private static boolean isModule(Path folder) {
        return has(folder, "pom.xml") || isGradle(folder) || Files.isDirectory(folder.resolve("src/test"));
    }

    private static boolean has(Path folder, String name) {
        return folder.resolve(name).toFile().exists();
    }
}
