package dev.whirled.junit.internal.process;

import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.opentest4j.AssertionFailedError;

/** Tells a JVM that could not start from a program that has failed, which end with the same exit code. */
public final class JvmStart {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final int MOST_BYTES = 1 << 20;
    private static final int ABORTED = 134;

    private JvmStart() {}

    /** Checks a JVM that has ended, unless the java launcher never ends with its code. */
    public static void checkAfter(int exitCode, Launch java) {
        if (exitCode == 1 || exitCode == ABORTED) {
            check(java);
        }
    }

    /** Starts the JVM again, only as far as loading its main class, and fails the test if it does not get there. */
    public static void check(Launch java) {
        List<String> words = new ArrayList<>(java.words());
        words.add(1, "--dry-run");
        Launch dryRun = new Launch(words, java.directory(), java.environment(), java.scratch(), true);
        Streams result = new PipedProcess(dryRun, MOST_BYTES).run("java", InputStream::nullInputStream, TIMEOUT);
        // Java 8 has no dry run, and refuses the option by name.
        if (result.exitCode() != 0 && !result.excerpt().contains("--dry-run")) {
            throw new AssertionFailedError("The child JVM cannot start its program:\n" + result.excerpt()
                    + "Check its main method, its options and its paths. A relative path starts at " + java.directory()
                    + ".");
        }
    }
}
