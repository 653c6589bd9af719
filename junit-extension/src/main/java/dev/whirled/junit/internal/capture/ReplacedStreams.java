package dev.whirled.junit.internal.capture;

import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a program has put a stream of its own in place of {@code System.out} or {@code System.err}. The JVM
 * tells nobody of {@code System.setOut}, so the two Jansis, which put the streams back, are watched by their own fields.
 */
final class ReplacedStreams {
    private static final String USED_JANSI = "The program has used Jansi's AnsiConsole, which prints past System.out";

    /** Jansi's stream, which is a new one after each install. */
    private static final @Nullable Field JANSI = field("org.fusesource.jansi.AnsiConsole", "out");

    /** What JLine's copy prints to. Left alone, it builds one: the virtual terminal under run, and else the build's. */
    private static final @Nullable Field JLINE_JANSI = field("org.jline.jansi.AnsiConsole", "terminal");

    private final InputStream in = System.in;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final @Nullable Object jansi = get(JANSI);
    private final boolean guardsJLine;
    private volatile boolean usedJLine;

    ReplacedStreams(boolean onTerminal) {
        guardsJLine = !onTerminal && JLINE_JANSI != null && get(JLINE_JANSI) == null;
        if (guardsJLine) {
            Class<?> type = Objects.requireNonNull(JLINE_JANSI).getType();
            set(
                    JLINE_JANSI,
                    Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, values) -> {
                        usedJLine = true;
                        throw Redirect.refusal(USED_JANSI);
                    }));
        }
    }

    /** Says what has been replaced since this was made, or returns null if all output still comes to the test. */
    @Nullable
    String describe() {
        if (usedJLine || !Objects.equals(jansi, get(JANSI))) {
            return USED_JANSI;
        } else if (!System.out.equals(out) && !StandardStreams.leadsToTheTest(System.out)) {
            return "The program has replaced System.out";
        } else if (!System.err.equals(err) && !StandardStreams.leadsToTheTest(System.err)) {
            return "The program has replaced System.err";
        }
        return null;
    }

    void restore() {
        System.setIn(in);
        System.setOut(out);
        System.setErr(err);
        if (guardsJLine) {
            set(Objects.requireNonNull(JLINE_JANSI), null);
        }
    }

    private static @Nullable Field field(String className, String name) {
        try {
            Field field = Class.forName(className).getDeclaredField(name);
            return field.trySetAccessible() ? field : null;
        } catch (ReflectiveOperationException | LinkageError absent) {
            return null;
        }
    }

    private static @Nullable Object get(@Nullable Field field) {
        try {
            return field == null ? null : field.get(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void set(Field field, @Nullable Object value) {
        try {
            field.set(null, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
