package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.snapshot.internal.results.Origin;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Tells which build this JVM is part of, so that its results add to those of the build's other JVMs. */
public final class BuildIdentity {
    public static final String JVM =
            Long.toHexString(System.currentTimeMillis()) + "-" + Long.toHexString(System.nanoTime());

    /** When this JVM first ran a screen test. */
    static final long STARTED = System.currentTimeMillis();

    private static final String BUILD = build();

    private BuildIdentity() {}

    static Origin origin(Folders folders, @Nullable GoalFolder goal, String suite) {
        return Origin.of(folders, goal == null ? BUILD : goal.build(), task(), JVM + suite, STARTED);
    }

    /** A daemon, such as Gradle's or mvnd, does not tell where one build ends. Unless it is named, each JVM counts as one. */
    private static String build() {
        String name = System.getProperty("whirled.build", "");
        if (!name.isBlank()) {
            return name;
        }
        String command = System.getProperty("sun.java.command", "");
        ProcessHandle maven = null;
        if (command.contains("-jvmRun")) {
            maven = ProcessHandle.current().parent().orElse(null);
            while (maven != null && !maven.info().command().orElse("").matches("(?i).*javaw?(\\.exe)?")) {
                maven = maven.parent().orElse(null);
            }
        } else if (command.startsWith("org.codehaus.plexus.classworlds")) {
            maven = ProcessHandle.current();
        }
        return maven == null || isDaemon(maven)
                ? JVM
                : maven.pid() + "-"
                        + maven.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
    }

    private static boolean isDaemon(ProcessHandle maven) {
        String line = maven.info().commandLine().orElse(null);
        if (line != null) {
            return line.contains("-Dmvnd.") || !line.contains("maven");
        }
        // Windows tells no arguments. There the shell that starts Maven stays, and a daemon's client does not.
        ProcessHandle parent = maven.parent().orElse(null);
        return parent == null || parent.info().command().orElse("").contains("mvnd");
    }

    /** A Gradle worker has build/tmp/TASK/work to itself. */
    private static String task() {
        String folder = System.getProperty("org.gradle.internal.worker.tmpdir");
        Path task = folder == null ? null : Path.of(folder).getParent();
        return task == null ? "" : String.valueOf(task.getFileName());
    }
}
