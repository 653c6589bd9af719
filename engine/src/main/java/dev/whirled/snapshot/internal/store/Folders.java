package dev.whirled.snapshot.internal.store;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A module's folder, the folder of its golden files, and the folder for what a run produces. */
public final class Folders {
    public static final String SCREENS_PROPERTY = "whirled.screens";
    public static final String OUTPUT_PROPERTY = "whirled.output";
    public static final String USUAL_SCREENS = "src/test/screens";

    /** The file in the output that lists the results. */
    public static final String JOURNAL = "results.txt";

    /** The folder in the output for what was overwritten or pruned. */
    public static final String REPLACED = "replaced";

    /** The folder in the output for test sources as they were compiled. */
    public static final String COMPILED = "compiled";

    public final Path module;
    public final Path screens;
    public final Path output;
    public final boolean maven;

    /** The overrides are taken from the module's folder. */
    public Folders(Path module, @Nullable String screensOverride, @Nullable String outputOverride) {
        this(module, null, screensOverride, outputOverride);
    }

    /** The same, with the folder of the module's compiled tests, which shows where Maven's build folder is. */
    public Folders(
            Path module,
            @Nullable Path testClasses,
            @Nullable String screensOverride,
            @Nullable String outputOverride) {
        if (screensOverride != null && screensOverride.isBlank()) {
            throw new IllegalArgumentException(SCREENS_PROPERTY + " is empty. Name the folder of the golden files, or"
                    + " leave the setting out for " + USUAL_SCREENS);
        }
        this.module = module.toAbsolutePath().normalize();
        maven = Files.exists(module.resolve("pom.xml"));
        screens = this.module
                .resolve(screensOverride == null ? USUAL_SCREENS : screensOverride)
                .normalize();
        output = (outputOverride == null
                        ? buildFolder(testClasses).resolve("whirled")
                        : this.module.resolve(outputOverride))
                .normalize();
    }

    /** Returns a module's folders as a tool finds them: by the overrides, else by its junit-platform.properties. */
    public static Folders ofTool(
            Path module,
            @Nullable Path testClasses,
            @Nullable String screensOverride,
            @Nullable String outputOverride) {
        Properties settings = new Properties();
        Path file = module.resolve("src/test/resources/junit-platform.properties");
        if (Files.isRegularFile(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                settings.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + slashed(file) + ": " + AtomicFiles.cause(e), e);
            }
        }
        return new Folders(
                module,
                testClasses,
                screensOverride != null ? screensOverride : settings.getProperty(SCREENS_PROPERTY),
                outputOverride != null ? outputOverride : settings.getProperty(OUTPUT_PROPERTY));
    }

    /** The same for a tool that has no build to ask. Of the module's folders with compiled tests, it takes the one that has the newest results. */
    public static Folders ofTool(Path module, @Nullable String screensOverride, @Nullable String outputOverride) {
        File[] builds = module.toFile().listFiles(folder -> new File(folder, "test-classes").isDirectory());
        Path testClasses = Stream.of(builds == null ? new File[0] : builds)
                .max(Comparator.comparing(build -> new File(build, "whirled/" + JOURNAL).lastModified()))
                .map(build -> build.toPath().resolve("test-classes"))
                .orElse(null);
        return ofTool(module, testClasses, screensOverride, outputOverride);
    }

    public Folders withScreens(String other) {
        return new Folders(module, other, output.toString());
    }

    public Path report() {
        return output.resolve("report.html");
    }

    /** Returns the module's path within its project, which is the same in every checkout. */
    public String moduleName() {
        return slashed(Modules.rootOf(module).relativize(module));
    }

    /** Returns the way from the module to its screens folder. There is none to another drive. */
    public String screensName() {
        if (!Objects.equals(module.getRoot(), screens.getRoot())) {
            return slashed(screens);
        }
        return screens.equals(module) ? "." : slashed(module.relativize(screens));
    }

    /** Returns a path as users would write it: from the module's folder, with forward slashes. */
    public String show(Path path) {
        return slashed(path.startsWith(module) ? module.relativize(path) : path);
    }

    public static String slashed(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    /**
     * Surefire does not tell its tests where Maven's build folder is, and a pom can set it from anywhere. It is the folder
     * around the compiled tests in which Maven's compiler keeps its state or, without that, the one that holds test-classes.
     */
    private Path buildFolder(@Nullable Path testClasses) {
        Path usual = module.resolve(!maven && Files.isDirectory(module.resolve("build")) ? "build" : "target");
        if (!maven || testClasses == null || testClasses.startsWith(usual.resolve("test-classes"))) {
            return usual;
        }
        Path parent = testClasses.toAbsolutePath().normalize().getParent();
        for (Path at = parent; at != null && !module.startsWith(at); at = at.getParent()) {
            if (Files.exists(at.resolve("maven-status"))) {
                return at;
            }
        }
        return parent != null && !module.startsWith(parent) && testClasses.endsWith("test-classes") ? parent : usual;
    }
}
