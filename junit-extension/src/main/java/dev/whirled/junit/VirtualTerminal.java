package dev.whirled.junit;

import dev.whirled.emulator.WidthRule;
import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.terminal.TerminalSession;
import dev.whirled.junit.internal.terminal.child.ChildSettings;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Shot;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jline.terminal.Terminal;
import org.junit.jupiter.api.function.Executable;

/**
 * A terminal on which a test runs a program, types and looks at the screen. Get one from {@link Snapshot#terminal()}.
 *
 * <pre>{@code
 * VirtualTerminal terminal = snapshot.terminal().run(() -> Shell.main());
 * terminal.type("he").press(Key.TAB);
 * snapshot.verify(terminal);
 * }</pre>
 *
 * <p>Like a person, it lets the program become idle before each key and before it reads the screen. A wait that runs
 * out, or an exception in the program, fails the test and shows the screen. The program is stopped when the test ends.
 * Columns and rows count from 0.
 */
public final class VirtualTerminal {
    private static final String PASTE_START = "\033[200~";
    private static final String PASTE_END = "\033[201~";

    private final TerminalSession session;
    private final RunningTest test;
    private final ChildSettings children;
    private final LastLook lastLook;

    VirtualTerminal(int width, int height, RunningTest test, ChildSettings children, LastLook lastLook) {
        this.session = new TerminalSession(width, height, lastLook::forget);
        this.test = test;
        this.children = children;
        this.lastLook = lastLook;
    }

    /**
     * Starts a program on a thread of this JVM. For it, {@code System.in}, {@code System.out}, {@code System.err} and
     * what JLine's {@code TerminalBuilder} builds are this terminal. Tests take turns at this.
     *
     * @throws IllegalStateException if an earlier program is still running here, or the test has made a setting that
     *     only a child process can have, such as an {@linkplain #environment environment variable}
     */
    public VirtualTerminal run(Executable program) {
        children.checkNoneUnused();
        session.run(program, test);
        return this;
    }

    /**
     * Starts a child process on a real pseudo-terminal, which needs pty4j. No shell reads the arguments. A program
     * with a slash in its name is found from the {@linkplain #directory working directory}, any other on the PATH.
     *
     * @throws IllegalStateException if pty4j is missing, or an earlier program is still running here
     */
    public VirtualTerminal launch(String program, String... arguments) {
        session.launch(commandLine(program, arguments), () -> children.command(program, List.of(arguments)));
        return this;
    }

    /** Launches a class's {@code main} in a new JVM with the test's classpath, where it may call {@code System.exit}. */
    public VirtualTerminal launch(Class<?> mainClass, String... arguments) {
        session.launch(
                commandLine(mainClass.getName(), arguments), () -> children.javaCommand(mainClass, List.of(arguments)));
        return this;
    }

    /** Sets an environment variable for the processes launched from now on. */
    public VirtualTerminal environment(String name, String value) {
        children.set(name, value);
        return this;
    }

    /**
     * Has the processes launched from now on inherit only the {@code PATH} and what the system needs, and gives them a
     * home folder that starts empty. Variables such as {@code LESS} or {@code PAGER}, and a user's dotfiles, then change no screen.
     */
    public VirtualTerminal cleanEnvironment() {
        children.cleanEnvironment();
        return this;
    }

    /** Adds options, such as {@code -Dname=value}, for the JVMs of the classes launched from now on. */
    public VirtualTerminal javaOptions(String... options) {
        children.addJavaOptions(List.of(options));
        return this;
    }

    /** Sets the working directory for the processes launched from now on, such as the {@link Snapshot#workspace()}. */
    public VirtualTerminal directory(Path directory) {
        children.directory(directory);
        return this;
    }

    /** Sets how long each wait may take. The default is 10 seconds, or the seconds in {@code -Dwhirled.timeout}. */
    public VirtualTerminal timeout(Duration timeout) {
        session.waits().timeout(timeout);
        return this;
    }

    /**
     * Sets how long the screen must stand still before a {@linkplain Snapshot#verify(VirtualTerminal) check} accepts it as
     * final. The default is 2 seconds. Make it longer than the program's longest pause.
     */
    public VirtualTerminal stillTime(Duration time) {
        session.waits().stillTime(time);
        return this;
    }

    /** Sets how wide emoji sequences and the like are. Call it before the first program starts. */
    public VirtualTerminal widthRule(WidthRule rule) {
        boolean perCodePoint = Objects.requireNonNull(rule, "rule") == WidthRule.CODE_POINT;
        session.configure("widthRule", state -> state.codePointWidths(perCodePoint));
        return this;
    }

    /** Makes the terminal black on white to a program that asks. Call it before the first program starts. */
    public VirtualTerminal lightBackground() {
        session.configure("lightBackground", TerminalState::lightBackground);
        return this;
    }

    /**
     * Makes this a terminal that has kitty's keyboard protocol: it answers {@code CSI ?u}, and sends keys as the program
     * asks with {@code CSI >Nu}. Call it before the first program starts.
     *
     * @since 0.3.0
     */
    public VirtualTerminal kittyKeyboard() {
        session.configure("kittyKeyboard", state -> state.keyModes().enableKitty());
        return this;
    }

    /**
     * Has the whole exchange saved if the test passes: as asciicast for a name that ends in {@code .cast}, or as an
     * animated picture for {@code .svg}. Keys are slowed to a person's pace. Call it before the first program starts.
     */
    public VirtualTerminal record(Path file) {
        session.record(file);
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

    /** Types text, each key once the program has read the one before it. A line feed in it is the Enter key. */
    public VirtualTerminal type(CharSequence text) {
        String keys = withEnterKeys(text);
        if (!keys.isEmpty()) {
            session.type("type " + describe(keys), keys, Key::typed);
        }
        return this;
    }

    /** Presses keys, one after another. */
    public VirtualTerminal press(Key... keys) {
        for (int i = 0; i < keys.length; i++) {
            session.send("press " + keys[i], keys[i]::encode, i > 0);
        }
        return this;
    }

    /** Pastes text: all at once, and marked as a paste if the program has asked for that. */
    public VirtualTerminal paste(CharSequence text) {
        String pasted = withEnterKeys(text);
        // As in terminals, the text loses its escapes so that it cannot end the paste itself.
        session.send(
                "paste " + describe(pasted),
                state -> state.has(TerminalMode.BRACKETED_PASTE)
                        ? PASTE_START + pasted.replace("\033", "") + PASTE_END
                        : pasted,
                false);
        return this;
    }

    /**
     * Waits until a text shows, and clicks on its first cell with the left button. Like all uses of the mouse, it fails
     * if the program does not ask for the mouse. It also fails if the text shows more than once.
     */
    public VirtualTerminal click(CharSequence text) {
        return click(MouseButton.LEFT, text);
    }

    /** {@linkplain #click(CharSequence) Clicks on a text} with a button. */
    public VirtualTerminal click(MouseButton button, CharSequence text) {
        Position at = Search.of(text).onlyPlace(session);
        return click(button, at.column(), at.row(), Search.quote(text));
    }

    /** Clicks on a cell with the left button. */
    public VirtualTerminal click(int column, int row) {
        return click(MouseButton.LEFT, column, row);
    }

    /** Clicks on a cell with a button. */
    public VirtualTerminal click(MouseButton button, int column, int row) {
        return click(button, column, row, "at " + new Position(column, row));
    }

    /** Clicks twice on a cell with the left button. Two calls of {@code click} are always too far apart for that. */
    public VirtualTerminal doubleClick(int column, int row) {
        session.mouse().use("double-click at " + new Position(column, row), mouse -> {
            mouse.click(MouseButton.LEFT.code, column, row);
            mouse.click(MouseButton.LEFT.code, column, row);
        });
        return this;
    }

    /** Turns the wheel over a cell: down by a number of notches, or up if that is negative. */
    public VirtualTerminal wheel(int column, int row, int notches) {
        session.mouse()
                .use(
                        "turn the wheel by " + notches + " at " + new Position(column, row),
                        mouse -> mouse.wheel(column, row, notches));
        return this;
    }

    /** Presses the left button on one cell, moves in a straight line to another, and lets go. */
    public VirtualTerminal drag(int fromColumn, int fromRow, int toColumn, int toRow) {
        session.mouse()
                .use(
                        "drag from " + new Position(fromColumn, fromRow) + " to " + new Position(toColumn, toRow),
                        mouse -> mouse.drag(fromColumn, fromRow, toColumn, toRow));
        return this;
    }

    /**
     * Tells the program that its window has lost the focus. It fails if the program does not ask for focus events.
     *
     * @since 0.3.0
     */
    public VirtualTerminal loseFocus() {
        session.mouse().focus(false);
        return this;
    }

    /**
     * Tells the program that its window has the focus. It fails if the program does not ask for focus events.
     *
     * @since 0.3.0
     */
    public VirtualTerminal gainFocus() {
        session.mouse().focus(true);
        return this;
    }

    /** Changes the size and tells the program. Rows are cut or padded, not wrapped anew. */
    public VirtualTerminal resize(int width, int height) {
        session.resize(width, height);
        return this;
    }

    /**
     * Waits until a text shows, or has scrolled past since the last action. It may span rows that wrapped, and others
     * with a line feed between them.
     */
    public VirtualTerminal await(CharSequence text) {
        return await(Search.of(text));
    }

    /**
     * Waits for a match of a pattern, as {@link #await(CharSequence)} does for a text. The pattern sees lines without the
     * blanks that end them, and {@code ^} and {@code $} match at each.
     */
    public VirtualTerminal await(Pattern pattern) {
        return await(Search.of(pattern));
    }

    /**
     * Waits until a text shows once more than it did before the last key. Neither an earlier command's output nor the echo
     * of what was typed ends this wait. If the program clears the screen, counting starts anew.
     *
     * <pre>{@code
     * terminal.type("make && echo done\n").awaitNew("done");
     * }</pre>
     *
     * @since 0.3.0
     */
    public VirtualTerminal awaitNew(CharSequence text) {
        return awaitNew(Search.of(text));
    }

    /**
     * Waits for a new match of a {@linkplain #await(Pattern) pattern}, as {@link #awaitNew(CharSequence)} does for a text.
     *
     * @since 0.3.0
     */
    public VirtualTerminal awaitNew(Pattern pattern) {
        return awaitNew(Search.of(pattern));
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

    /** Waits until the picture has not changed for a while, even if the program keeps redrawing it. */
    public VirtualTerminal awaitStill(Duration period) {
        session.waits().untilStill(period);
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

    /** Returns the screen and its cursor, once the program is idle or has shown that it keeps drawing. */
    public Screen screen() {
        return session.waits().screen();
    }

    /**
     * Returns the {@linkplain #screen() screen} below all that has scrolled off it, without a cursor. The terminal keeps
     * 10,000 rows, until a program clears them as {@code clear} does. If there were more, the first row says so.
     */
    public Screen transcript() {
        return session.transcript();
    }

    /** Waits until a text is on the screen, and returns where its first occurrence starts. */
    public Position find(CharSequence text) {
        return Search.of(text).firstPlace(session);
    }

    /** Waits until a {@linkplain #await(Pattern) pattern} has a match on the screen, and returns where the first starts. */
    public Position find(Pattern pattern) {
        return Search.of(pattern).firstPlace(session);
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

    /** Returns the last actions, each with the screen after it. */
    List<Shot> trace() {
        return session.trace();
    }

    /** Writes the file that the test has asked for, if any. It is for a test that has passed. */
    void saveRecording() {
        session.saveRecording();
    }

    RunningTest test() {
        return test;
    }

    LastLook lastLook() {
        return lastLook;
    }

    TerminalSession session() {
        return session;
    }

    private VirtualTerminal awaitNew(Search search) {
        session.waits()
                .untilNew(search + " to show once more than before the last key", search::countOn, search::countIn);
        return this;
    }

    private VirtualTerminal await(Search search) {
        session.waits().untilPrinted(search + " to show", search::showsOn);
        return this;
    }

    private VirtualTerminal click(MouseButton button, int column, int row, String target) {
        String how = button == MouseButton.LEFT ? "click " : button.name().toLowerCase(Locale.ROOT) + "-click ";
        session.mouse().use(how + target, mouse -> mouse.click(button.code, column, row));
        return this;
    }

    private static String withEnterKeys(CharSequence text) {
        return text.toString().replace("\r\n", "\r").replace('\n', '\r');
    }

    private static String commandLine(String program, String[] arguments) {
        return program + (arguments.length == 0 ? "" : " " + String.join(" ", arguments));
    }

    private static String describe(String keys) {
        return '"' + keys.replace('\r', '\n') + '"';
    }
}
