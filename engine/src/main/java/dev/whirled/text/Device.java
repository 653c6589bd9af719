package dev.whirled.text;

import dev.whirled.platform.internal.RedirectedStream;
import dev.whirled.platform.internal.WindowsConsole;
import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what is behind standard output or standard error. {@link System#console()} cannot tell: it needs standard
 * input to be a terminal too, knows nothing of standard error, and on some JDKs exists even in a pipe.
 */
final class Device implements Supplier<Device.State> {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    static final State NO_TERMINAL = new State(false, 0, 0);
    static final Device STDOUT = new Device(1);
    static final Device STDERR = new Device(2);

    /** Asking starts a process, so a resize is noticed only this soon. */
    private static final Duration FRESH = Duration.ofMillis(500);

    private final int descriptor;
    private @Nullable WindowsConsole console;
    private State state = NO_TERMINAL;
    private boolean asked;
    private long askedAt;

    /** A size of 0 is unknown. */
    record State(boolean terminal, int width, int height) {}

    private Device(int descriptor) {
        this.descriptor = descriptor;
    }

    synchronized boolean isTerminal() {
        return (asked ? state : get()).terminal();
    }

    @Override
    public synchronized State get() {
        if (!asked || (state.terminal() && System.nanoTime() - askedAt > FRESH.toNanos())) {
            state = WINDOWS ? askWindows() : isPipeOrFile() ? NO_TERMINAL : askStty();
            askedAt = System.nanoTime();
            asked = true;
        }
        return state;
    }

    /** Returns the environment, which says what colours to write. */
    Map<String, String> environment() {
        WindowsConsole windows = windowsConsole();
        return windows == null ? System.getenv() : windows.environment();
    }

    /** Writes to the stream that is in this device's place now. */
    void write(PrintStream stream, String text) throws IOException {
        boolean real = RedirectedStream.behind(stream) == null;
        WindowsConsole windows = real ? windowsConsole() : null;
        if (windows == null && real && WINDOWS && isTerminal()) {
            // Without JLine the console decodes by its code page, which only the JDK's own stream knows.
            stream.append(text).flush();
        } else {
            (windows == null ? stream : windows.through(stream)).write(text.getBytes(StandardCharsets.UTF_8));
            stream.flush();
        }
    }

    private synchronized @Nullable WindowsConsole windowsConsole() {
        return WINDOWS && isTerminal() ? console : null;
    }

    private State askWindows() {
        if (!asked) {
            console = WindowsConsole.find(descriptor).orElse(null);
        }
        if (console == null) {
            return askConsole();
        }
        WindowsConsole.Viewport size = console.viewport();
        return new State(true, size.width(), size.height());
    }

    /** Spares Linux the process where the answer is plain. */
    private boolean isPipeOrFile() {
        try {
            return !Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .startsWith("/dev");
        } catch (IOException noProcFileSystem) {
            return false;
        }
    }

    /** Hands the stream to stty as its input, and reads the answer from the other one. */
    private State askStty() {
        boolean stdout = descriptor == 1;
        try {
            Process stty = new ProcessBuilder("/bin/sh", "-c", stdout ? "stty size <&1 >&2" : "stty size <&2 2>&1")
                    .redirectOutput(stdout ? Redirect.INHERIT : Redirect.PIPE)
                    .redirectError(stdout ? Redirect.PIPE : Redirect.INHERIT)
                    .start();
            stty.getOutputStream().close();
            try (InputStream in = stdout ? stty.getErrorStream() : stty.getInputStream()) {
                Matcher size = Pattern.compile("(?m)^(\\d{1,5}) (\\d{1,5})$")
                        .matcher(new String(in.readAllBytes(), StandardCharsets.US_ASCII));
                return size.find()
                        ? new State(true, Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)))
                        : NO_TERMINAL;
            }
        } catch (IOException noShell) {
            return askConsole();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, except on JDK 22 to 24.
    private static State askConsole() {
        Console console = System.console();
        try {
            boolean terminal = console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
            return new State(terminal, 0, 0);
        } catch (ReflectiveOperationException e) {
            return NO_TERMINAL;
        }
    }
}
