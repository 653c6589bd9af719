package dev.whirled.junit;

import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.modules.ModuleAccess;
import dev.whirled.junit.internal.terminal.TerminalSession;
import dev.whirled.junit.internal.terminal.screen.ScreenFailure;
import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.text.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * Checks parts of a screen, for when a whole snapshot is too much. A failure shows the screen. Columns and rows count
 * from 0, and {@link Screen#crop} narrows a check to a region.
 *
 * <pre>{@code
 * assertScreen(terminal).contains("3 peas").hasStyle("error", Style.NONE.color(Color.RED)).hasCursor(2, 1);
 * }</pre>
 */
public final class ScreenAssert {
    static {
        ModuleAccess.ensure();
    }

    private final @Nullable Screen fixed;
    private final @Nullable VirtualTerminal terminal;
    /** What this chain has found not to show. It must not on the chain's later screens, until the terminal is used again. */
    private final List<Function<Screen, @Nullable Fault>> absences = new ArrayList<>(0);

    private long usesAtLastCheck = -1;
    private long versionAtAbsence = -1;

    /** What is wrong with a screen, with the two values for an IDE to compare if there are any. */
    private record Fault(
            String message,
            @Nullable String expected,
            @Nullable String actual,
            boolean showsScreen) {
        Fault(String message, @Nullable String expected, @Nullable String actual) {
            this(message, expected, actual, false);
        }

        static Fault between(Content expected, Content actual) {
            StringBuilder message = new StringBuilder("The screens differ " + Differences.LEGEND + "\n");
            Differences.write(
                    expected,
                    actual,
                    Repertoire.ofConsole(),
                    line -> message.append('\n').append(line));
            return new Fault(message.toString(), expected.toString(), actual.toString(), true);
        }

        AssertionError on(Screen screen) {
            if (expected == null || actual == null) {
                return ScreenFailure.of(message, screen);
            }
            return showsScreen
                    ? new AssertionFailedError(message, expected, actual)
                    : ScreenFailure.of(message, screen, expected, actual);
        }

        static @Nullable Fault unless(boolean sound, String message) {
            return sound ? null : new Fault(message, null, null);
        }

        static @Nullable Fault unlessEqual(String expected, String actual, String message) {
            return expected.equals(actual) ? null : new Fault(message, expected, actual);
        }
    }

    private ScreenAssert(@Nullable Screen fixed, @Nullable VirtualTerminal terminal) {
        this.fixed = fixed;
        this.terminal = terminal;
    }

    /** Starts a chain of checks. */
    public static ScreenAssert assertScreen(Screen screen) {
        return new ScreenAssert(Objects.requireNonNull(screen, "screen"), null);
    }

    /**
     * Starts a chain of checks that wait as {@link Snapshot#verify(VirtualTerminal)} does. Each passes as soon as it
     * holds, and fails once the program has ended, the screen has stood still or the time is up.
     */
    public static ScreenAssert assertScreen(VirtualTerminal terminal) {
        return new ScreenAssert(null, Objects.requireNonNull(terminal, "terminal"));
    }

    /** Checks that a text shows, in any style. It may span rows that wrapped, and others with a line feed between them. */
    public ScreenAssert contains(CharSequence text) {
        return shows(Search.of(text), true);
    }

    /** Checks that a {@linkplain VirtualTerminal#await(Pattern) pattern} has a match. */
    public ScreenAssert contains(Pattern pattern) {
        return shows(Search.of(pattern), true);
    }

    /**
     * Checks that a text does not show. On a terminal that must hold once the program has ended, only waits for input or
     * stands still, or else for the whole still time.
     */
    public ScreenAssert doesNotContain(CharSequence text) {
        return shows(Search.of(text), false);
    }

    /** Checks that a {@linkplain VirtualTerminal#await(Pattern) pattern} has no match. */
    public ScreenAssert doesNotContain(Pattern pattern) {
        return shows(Search.of(pattern), false);
    }

    /**
     * Checks that the screen {@linkplain Screen#equals equals} another: in size, text, styles, colours and cursor. A failure
     * shows each difference, also one that the two screens' text does not.
     *
     * <pre>{@code
     * assertScreen(after).isEqualTo(before);
     * }</pre>
     *
     * @since 0.3.0
     */
    public ScreenAssert isEqualTo(Screen expected) {
        Content wanted = Content.of(Objects.requireNonNull(expected, "expected"));
        return check(
                "equal " + expected.hashCode(),
                screen -> screen.equals(expected) ? null : Fault.between(wanted, Content.of(screen)));
    }

    /** Checks the whole text of a row. Blanks at its end do not count. */
    public ScreenAssert hasRow(int row, CharSequence text) {
        String expected = Search.plain(text).stripTrailing();
        return check("row " + row + " " + expected, screen -> {
            if (row < 0 || row >= screen.height()) {
                return Fault.unless(
                        false, "Expected a row " + row + ", but the rows are 0 to " + (screen.height() - 1));
            }
            String actual = screen.row(row).toString().stripTrailing();
            return Fault.unlessEqual(
                    expected,
                    actual,
                    "Expected row " + row + " to be " + Search.quote(expected) + ", but was " + Search.quote(actual));
        });
    }

    /** Checks that a text shows, and has exactly this style wherever it does. */
    public ScreenAssert hasStyle(CharSequence text, Style style) {
        Search search = Search.of(text);
        // A blank keeps only what can be seen of a style.
        Style onBlank = Screen.of(1, 1, style.apply(" ")).cell(0, 0).style();
        return check(search + " " + style, screen -> {
            List<List<RowText.Columns>> places = search.placesOn(screen);
            for (RowText.Columns part : places.stream().flatMap(List::stream).toList()) {
                for (int column = part.from(); column < part.to(); column++) {
                    Cell cell = screen.cell(column, part.row());
                    if (!cell.style().equals(cell.text().equals(" ") ? onBlank : style)) {
                        String message = "Expected " + search + " to be " + style + ", but was " + cell.style() + " at "
                                + new Position(column, part.row());
                        return new Fault(message, style.toString(), cell.style().toString());
                    }
                }
            }
            return Fault.unless(!places.isEmpty(), "Expected a row to contain " + search);
        });
    }

    /** Checks that the cursor is visible at a place. */
    public ScreenAssert hasCursor(int column, int row) {
        return cursorIs(ScreenFailure.describe(new Cursor(column, row, true)));
    }

    /** Checks that the cursor is hidden. */
    public ScreenAssert hasHiddenCursor() {
        return cursorIs(ScreenFailure.describe(new Cursor(0, 0, false)));
    }

    /**
     * Checks the window's title, which is empty until a program sets it.
     *
     * @throws IllegalStateException if the checks are of a screen, which holds no title, and not of a terminal
     */
    public ScreenAssert hasTitle(String title) {
        TerminalSession session = terminalFor("the title");
        return check("title " + title, screen -> {
            String actual = session.read(TerminalState::title);
            return Fault.unlessEqual(
                    title,
                    actual,
                    "Expected the title to be " + Search.quote(title) + ", but it is " + Search.quote(actual));
        });
    }

    /**
     * Checks how often the bell has rung on the terminal so far.
     *
     * @throws IllegalStateException if the checks are of a screen, and not of a terminal
     */
    public ScreenAssert hasRungBell(int times) {
        TerminalSession session = terminalFor("the bell");
        return check("bell " + times, screen -> {
            int actual = session.read(TerminalState::bells);
            return Fault.unlessEqual(
                    String.valueOf(times),
                    String.valueOf(actual),
                    "Expected the bell to have rung " + times(times) + ", but it has rung " + times(actual));
        });
    }

    /**
     * Waits until the program ends, and checks that it has left the terminal fit for a shell: on the main screen, with
     * the cursor visible, and with the mouse and other such modes off. On Linux that includes the settings of a child's tty.
     *
     * @throws IllegalStateException if the checks are of a screen, and not of a terminal
     */
    public ScreenAssert hasNoModesLeftOn() {
        TerminalSession session = terminalFor("modes");
        return noted("modes", () -> {
            List<String> modes = session.modesLeftOn();
            if (!modes.isEmpty()) {
                throw ScreenFailure.of(
                        "The program has ended and left on: " + String.join(", ", modes),
                        session.look().screen());
            }
        });
    }

    private ScreenAssert shows(Search search, boolean expected) {
        String message = "Expected the screen " + (expected ? "to" : "not to") + " contain " + search;
        Function<Screen, @Nullable Fault> rule = screen -> Fault.unless(search.showsOn(screen) == expected, message);
        return noted(message, () -> apply(rule, !expected));
    }

    private ScreenAssert cursorIs(String expected) {
        return check("cursor " + expected, screen -> {
            String actual = screen.cursor().map(ScreenFailure::describe).orElse("not on this screen");
            return Fault.unlessEqual(
                    expected, actual, "Expected the cursor to be " + expected + ", but it is " + actual);
        });
    }

    private ScreenAssert check(String what, Function<Screen, @Nullable Fault> rule) {
        return noted(what, () -> apply(rule, false));
    }

    /** A failure on a pool's thread would be lost with its future, so the test is told of it too. */
    private ScreenAssert noted(String what, Runnable check) {
        RunningTest test =
                terminal == null ? RunningTest.ofThisThread() : terminal.test().ofCaller();
        AssertionError failure = null;
        try {
            check.run();
            return this;
        } catch (AssertionError thrown) {
            failure = thrown;
            throw thrown;
        } finally {
            if (test != null) {
                test.noteAssertion(what, failure);
            }
        }
    }

    private void apply(Function<Screen, @Nullable Fault> rule, boolean ofAbsence) {
        if (terminal == null) {
            require(List.of(rule), Objects.requireNonNull(fixed));
            return;
        }
        TerminalSession session = terminal.session();
        if (session.waits().uses() != usesAtLastCheck) {
            absences.clear();
        }
        // The verdict that ended the wait is kept, since a title may have changed again by now.
        AtomicReference<@Nullable Fault> last = new AtomicReference<>();
        boolean hasWaited = !absences.isEmpty() && session.look().version() == versionAtAbsence;
        Screen screen = session.forAssertion(
                        now -> {
                            last.set(rule.apply(now));
                            return last.get() == null;
                        },
                        ofAbsence && !hasWaited)
                .screen();
        Fault fault = last.get();
        if (fault != null) {
            throw fault.on(screen);
        }
        require(absences, screen);
        usesAtLastCheck = session.waits().uses();
        if (ofAbsence) {
            absences.add(rule);
            versionAtAbsence = session.look().version();
        }
        if (!absences.isEmpty()) {
            terminal.lastLook()
                    .note(terminal, () -> require(absences, session.look().screen()));
        }
    }

    private static void require(List<Function<Screen, @Nullable Fault>> rules, Screen screen) {
        for (Function<Screen, @Nullable Fault> rule : rules) {
            Fault fault = rule.apply(screen);
            if (fault != null) {
                throw fault.on(screen);
            }
        }
    }

    private TerminalSession terminalFor(String what) {
        if (terminal == null) {
            throw new IllegalStateException("A screen does not hold " + what + ": use assertScreen(terminal)");
        }
        return terminal.session();
    }

    private static String times(int count) {
        return count == 1 ? "once" : count + " times";
    }
}
