package dev.whirled.junit.internal.capture;

import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.function.Executable;

/** Runs code in the test's JVM as a command on pipes: with its own input, two separate outputs, and no window. */
public final class Pipes {
    private Pipes() {}

    /** Runs code on this thread. Text reaches the sinks as UTF-8, and whatever the code throws passes through. */
    public static void run(RunningTest test, InputStream in, OutputStream out, OutputStream err, Executable code)
            throws Throwable {
        try (Redirect redirect = Redirect.open(new Redirect.Target(in, out, err, () -> null, null), test)) {
            redirect.run(code);
        }
    }
}
