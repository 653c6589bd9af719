package dev.whirled.junit;

import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.junit.internal.terminal.Command;
import dev.whirled.junit.internal.terminal.Session;
import dev.whirled.screen.Screen;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jline.terminal.Terminal;
import org.junit.jupiter.api.function.Executable;

/**
 * A terminal on which a test runs a program, types and looks at the screen. Get one from {@link Snapshot#terminal()}.
 *
 * <pre>{@code
 * VirtualTerminal terminal = snapshot.terminal().run(() -> Shell.main());
 * terminal.type("he").press(Key.TAB).await("help");
 * snapshot.verify(terminal.screen());
 * }</pre>
 *
 * <p>Like a person, it lets the program come to rest before each key and before it reads the screen. A wait that runs
 * out, or an exception in the program, fails the test and shows the screen. The program is stopped when the test ends.
 */
public final class VirtualTerminal {
    private static final String PASTE_START = "\033[200~";
    private static final String PASTE_END = "\033[201~";

    private final Session session;
    private final Map<String, String> environment = new HashMap<>();
    private Path directory = Path.of("");

    VirtualTerminal(int width, int height, boolean parallelTests) {
        this.session = new Session(width, height, parallelTests);
    }

    /**
     * Starts a program on a thread of this JVM. For it, {@code System.in}, {@code System.out}, {@code System.err} and
     * what JLine's {@code TerminalBuilder} builds are this terminal.
     *
     * @throws IllegalStateException if an earlier program is still running here
     */
    public VirtualTerminal run(Executable program) {
        session.run(program);
        return this;
    }

    /**
     * Starts a child process on a real pseudo-terminal, which needs pty4j. No shell reads the arguments. A program
     * with a slash in its name is found from the {@linkplain #directory working directory}, any other on the PATH.
     *
     * @throws IllegalStateException if pty4j is missing, or an earlier program is still running here
     */
    public VirtualTerminal launch(String program, String... arguments) {
        session.launch(Command.of(program, List.of(arguments), directory, environment));
        return this;
    }

    /** Launches a class's {@code main} in a new JVM with the test's classpath, where it may call {@code System.exit}. */
    public VirtualTerminal launch(Class<?> mainClass, String... arguments) {
        session.launch(Command.ofJava(mainClass, List.of(arguments), directory, environment));
        return this;
    }

    /** Sets an environment variable for the processes launched from now on. */
    public VirtualTerminal environment(String name, String value) {
        if (name.isEmpty() || name.contains("=") || (name + value).contains("\0")) {
            throw new IllegalArgumentException("Cannot set the variable \"" + name
                    + "\": a name is not empty and has no =, and neither it nor its value has a NUL");
        }
        environment.put(name, value);
        return this;
    }

    /** Sets the working directory for the processes launched from now on. */
    public VirtualTerminal directory(Path directory) {
        this.directory = directory;
        return this;
    }

    /** Sets how long each wait may take. The default is 10 seconds, or the seconds in {@code -Dwhirled.timeout}. */
    public VirtualTerminal timeout(Duration timeout) {
        session.waits().timeout(timeout);
        return this;
    }

    /** Returns this terminal for a program that is handed a JLine terminal. */
    public Terminal jline() {
        return (Terminal) session.jline();
    }

    /** Returns what is typed, for a program that is handed its streams. */
    public InputStream input() {
        return session.tty().input();
    }

    /** Returns the way to the screen, in UTF-8, for a program that is handed its streams. */
    public OutputStream output() {
        return session.tty().output();
    }

    /**
     * Turns off echo, line editing and Ctrl-C, so that each key reaches the program at once. This stands in for {@code
     * stty raw} for a program that only has the streams; JLine and child processes choose their own mode.
     */
    public VirtualTerminal rawMode() {
        session.tty().enterRawMode();
        return this;
    }

    /** Types text. A line feed in it is the Enter key. */
    public VirtualTerminal type(CharSequence text) {
        for (String line : withEnterKeys(text).split("(?<=\r)", -1)) {
            if (!line.isEmpty()) {
                session.send(() -> line);
            }
        }
        return this;
    }

    /** Presses keys, one after another. */
    public VirtualTerminal press(Key... keys) {
        for (Key key : keys) {
            session.send(() -> key.encode(session.has(TerminalMode.APPLICATION_CURSOR_KEYS)));
        }
        return this;
    }

    /** Pastes text: all at once, and marked as a paste if the program has asked for that. */
    public VirtualTerminal paste(CharSequence text) {
        String pasted = withEnterKeys(text);
        // As in terminals, the text loses its escapes so that it cannot end the paste itself.
        session.send(() -> session.has(TerminalMode.BRACKETED_PASTE)
                ? PASTE_START + pasted.replace("\033", "") + PASTE_END
                : pasted);
        return this;
    }

    /** Changes the size and tells the program. Rows are cut or padded, not wrapped anew. */
    public VirtualTerminal resize(int width, int height) {
        session.resize(width, height);
        return this;
    }

    /** Waits until a text shows. It may span rows, with a line feed between them. */
    public VirtualTerminal await(CharSequence text) {
        return await(ScreenAssert.quote(text) + " to show", screen -> ScreenAssert.shows(screen, text));
    }

    /** Waits until the screen meets a condition, which the description names if it never does. */
    public VirtualTerminal await(String description, Predicate<Screen> condition) {
        session.waits().until(description, condition);
        return this;
    }

    /** Waits until the program is blocked on input, has gone quiet or has ended. */
    public VirtualTerminal awaitIdle() {
        session.waits().untilIdle();
        return this;
    }

    /** Waits until the program has printed nothing for a while. */
    public VirtualTerminal awaitQuiet(Duration period) {
        session.waits().untilQuiet(period);
        return this;
    }

    /**
     * Waits until the program ends, and returns its exit code. For a program in this JVM that is 0, or 130 if Ctrl-C
     * stopped it.
     */
    public int awaitExit() {
        return session.awaitExit();
    }

    /** Returns the screen and its cursor, once the program has come to rest or has shown that it keeps drawing. */
    public Screen screen() {
        return session.waits().settle();
    }

    /** Stops every program, and then throws what any of them has left unreported. */
    static void closeAll(List<VirtualTerminal> terminals) {
        if (!terminals.isEmpty()) {
            try {
                terminals.get(0).session.close();
            } finally {
                closeAll(terminals.subList(1, terminals.size()));
            }
        }
    }

    private static String withEnterKeys(CharSequence text) {
        return text.toString().replace("\r\n", "\r").replace('\n', '\r');
    }

    /** Returns the masked screen for a check, which {@code passes} if it equals its golden file. */
    Screen screenToCheck(UnaryOperator<Screen> masks, Predicate<Screen> passes) {
        return masks.apply(screen());
    }
}
