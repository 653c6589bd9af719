package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import dev.whirled.snapshot.internal.store.Switches;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** What a run was told to do with snapshots that do not pass. */
public final class RunSettings {
    /** JUnit's configuration parameters, which system properties are among. */
    public interface Parameters {
        Optional<String> get(String name);
    }

    /**
     * Whether this JVM is one of PIT's, whose screens come from mutated code. It leaves no results and approves nothing.
     * PIT gives its tests no other sign than its main class.
     */
    static final boolean MUTATED = System.getProperty("sun.java.command", "").startsWith("org.pitest.");

    final Parameters parameters;

    /** A goal decides for itself when the run is over, so under one no screen fails a test, and none is approved. */
    final @Nullable GoalFolder goal = GoalFolder.ofThisJvm();

    /** The exception: a changed screen fails its test where Surefire runs that again, since the next try may pass. */
    final boolean reruns = goal != null && goal.has(GoalFolder.Request.RERUNS);

    final boolean update;
    final boolean dryRun;
    final boolean upgrade;
    final boolean trees;

    RunSettings(Parameters parameters) {
        this.parameters = parameters;
        String property = System.getProperty(Switches.UPDATE);
        if (property == null && isOn(Switches.UPDATE)) {
            throw new IllegalStateException(Switches.UPDATE + "=true is set in junit-platform.properties or as a"
                    + " configuration parameter. There it would approve every change for ever, on CI too, so it is refused."
                    + " Remove it, also from the copy among the compiled classes, and pass -D" + Switches.UPDATE
                    + "=true to a run that is to approve.");
        }
        update = Switches.isOn(Switches.UPDATE, property) && goal == null && !MUTATED;
        dryRun = isOn(Switches.DRY_RUN);
        upgrade = isOn(Switches.UPGRADE);
        trees = goal != null && goal.has(GoalFolder.Request.TREES);
    }

    /** Returns the parameters that JUnit would have: system properties, then junit-platform.properties. */
    public static Parameters outsideJupiter(Class<?> testClass) {
        Properties file = new Properties();
        ClassLoader loader = testClass.getClassLoader();
        try (InputStream in = loader == null ? null : loader.getResourceAsStream("junit-platform.properties")) {
            if (in != null) {
                file.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read junit-platform.properties: " + e.getMessage(), e);
        }
        return name -> Optional.ofNullable(System.getProperty(name, file.getProperty(name)));
    }

    static Folders foldersOf(Class<?> testClass, Parameters parameters) {
        Path module = Modules.of(testClass);
        String screens = parameters.get(Folders.SCREENS_PROPERTY).orElse(null);
        Folders folders = new Folders(
                module,
                Modules.testClassesOf(testClass, module),
                screens,
                parameters.get(Folders.OUTPUT_PROPERTY).orElse(null));
        // A failure's message needs the screens in files, which must not replace those that wait.
        return MUTATED
                ? new Folders(module, screens, folders.output.resolve("mutants").toString())
                : folders;
    }

    /** Tells whether this run itself approves, so that what it can approve fails no test. */
    boolean approves() {
        return update && !dryRun;
    }

    private boolean isOn(String name) {
        return Switches.isOnOrBare(name, parameters.get(name).orElse(null));
    }
}
