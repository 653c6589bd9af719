package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.results.GoalRun;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import dev.whirled.snapshot.internal.store.Switches;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** What a run was told to do with snapshots that do not pass. */
public final class RunSettings {
    /** JUnit's configuration parameters, which system properties are among. */
    public interface Parameters {
        Optional<String> get(String name);
    }

    final Parameters parameters;

    /** A goal decides for itself when the run is over, so under one no screen fails a test, and none is approved. */
    final @Nullable GoalRun goal = GoalRun.ofThisJvm();

    /** The exception: a changed screen fails its test where Surefire runs that again, since the next try may pass. */
    final boolean reruns = goal != null && Boolean.getBoolean(GoalRun.RERUNS);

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
        update = Switches.isOn(Switches.UPDATE, property) && goal == null;
        dryRun = isOn(Switches.DRY_RUN);
        upgrade = isOn(Switches.UPGRADE);
        trees = goal != null && goal.has(GoalRun.Kind.WANTS_TREES);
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
        return new Folders(
                Modules.of(testClass),
                parameters.get(Folders.SCREENS_PROPERTY).orElse(null),
                parameters.get(Folders.OUTPUT_PROPERTY).orElse(null));
    }

    /** Tells whether this run itself approves, so that what it can approve fails no test. */
    boolean approves() {
        return update && !dryRun;
    }

    private boolean isOn(String name) {
        return Switches.isOnOrBare(name, parameters.get(name).orElse(null));
    }
}
