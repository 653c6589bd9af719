package dev.whirled.junit.internal.capture;

import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds out whether a program has put a stream of its own in place of {@code System.out} or {@code System.err}. */
final class ReplacedStreams {
    /**
     * Jansi's field for its stream, which writes to the JVM's own output. The JVM tells nobody of {@code System.setOut}, so
     * once Jansi has uninstalled itself, a new value here is all that shows it was there.
     */
    private static final @Nullable Field JANSI = jansiField();

    private final InputStream in = System.in;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final @Nullable Object jansi = jansiStream();

    /** Says what has been replaced since this was made, or returns null if all output still comes to the test. */
    @Nullable
    String describe() {
        if (!Objects.equals(jansi, jansiStream())) {
            return "The program has used Jansi's AnsiConsole, which prints past System.out";
        } else if (!System.out.equals(out) && !StandardStreams.leadsToASwitch(System.out)) {
            return "The program has replaced System.out";
        } else if (!System.err.equals(err) && !StandardStreams.leadsToASwitch(System.err)) {
            return "The program has replaced System.err";
        }
        return null;
    }

    void restore() {
        System.setIn(in);
        System.setOut(out);
        System.setErr(err);
    }

    private static @Nullable Field jansiField() {
        try {
            return Class.forName("org.fusesource.jansi.AnsiConsole").getField("out");
        } catch (ReflectiveOperationException | LinkageError absent) {
            return null;
        }
    }

    private static @Nullable Object jansiStream() {
        try {
            return JANSI == null ? null : JANSI.get(null);
        } catch (IllegalAccessException hidden) {
            return null;
        }
    }
}
