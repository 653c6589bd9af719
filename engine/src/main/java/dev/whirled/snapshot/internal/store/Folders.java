package dev.whirled.snapshot.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A module's folder, the folder of its golden files, and the folder for what a run produces. */
public final class Folders {
    public static final String SCREENS_PROPERTY = "whirled.screens";
    public static final String OUTPUT_PROPERTY = "whirled.output";
    public static final String USUAL_SCREENS = "src/test/screens";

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
        if (screensOverride != null && screensOverride.isBlank()) {
            throw new IllegalArgumentException(SCREENS_PROPERTY + " is empty. Name the folder of the golden files, or"
                    + " leave the setting out for " + USUAL_SCREENS);
        }
        this.module = module.toAbsolutePath().normalize();
        maven = Files.exists(module.resolve("pom.xml"));
        screens = this.module
                .resolve(screensOverride == null ? USUAL_SCREENS : screensOverride)
                .normalize();
        String usual = !maven && Files.isDirectory(module.resolve("build")) ? "build/whirled" : "target/whirled";
        output = this.module
                .resolve(outputOverride == null ? usual : outputOverride)
                .normalize();
    }

    /** Returns a module's folders as a tool finds them: by the overrides, else by its junit-platform.properties. */
    public static Folders ofTool(Path module, @Nullable String screensOverride, @Nullable String outputOverride) {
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
                screensOverride != null ? screensOverride : settings.getProperty(SCREENS_PROPERTY),
                outputOverride != null ? outputOverride : settings.getProperty(OUTPUT_PROPERTY));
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
}
