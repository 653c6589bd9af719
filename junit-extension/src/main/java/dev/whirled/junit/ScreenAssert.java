package dev.whirled.junit;

import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.junit.internal.modules.ModuleAccess;
import dev.whirled.junit.internal.terminal.ModesLeftOn;
import dev.whirled.junit.internal.terminal.ScreenFailure;
import dev.whirled.junit.internal.terminal.TerminalSession;
import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.text.Style;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
    private final @Nullable TerminalSession terminal;

    /** What is wrong with a screen, with the two values for an IDE to compare if there are any. */
    private record Fault(
            String message,
            @Nullable String expected,
            @Nullable String actual) {
        static @Nullable Fault unless(boolean sound, String message) {
            return sound ? null : new Fault(message, null, null);
        }

        static @Nullable Fault unlessEqual(String expected, String actual, String message) {
            return expected.equals(actual) ? null : new Fault(message, expected, actual);
        }
    }

    private ScreenAssert(@Nullable Screen fixed, @Nullable TerminalSession terminal) {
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
        return new ScreenAssert(null, terminal.session());
    }

    /** Checks that a text shows, in any style. It may span rows that wrapped, and others with a line feed between them. */
    public ScreenAssert contains(CharSequence text) {
        return shows(Search.of(text), true);
    }

    /** Checks that a {@linkplain VirtualTerminal#await(Pattern) pattern} has a match. */
    public ScreenAssert contains(Pattern pattern) {
        return shows(Search.of(pattern), true);
    }

    /** Checks that a text does not show. */
    public ScreenAssert doesNotContain(CharSequence text) {
        return shows(Search.of(text), false);
    }

    /** Checks that a {@linkplain VirtualTerminal#await(Pattern) pattern} has no match. */
    public ScreenAssert doesNotContain(Pattern pattern) {
        return shows(Search.of(pattern), false);
    }

    /** Checks the whole text of a row. Blanks at its end do not count. */
    public ScreenAssert hasRow(int row, CharSequence text) {
        String expected = Search.plain(text).stripTrailing();
        return check(screen -> {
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
        return check(screen -> {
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
        return check(screen -> {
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
        return check(screen -> {
            int actual = session.read(TerminalState::bells);
            return Fault.unlessEqual(
                    String.valueOf(times),
                    String.valueOf(actual),
                    "Expected the bell to have rung " + times(times) + ", but it has rung " + times(actual));
        });
    }

    /**
     * Waits until the program ends, and checks that it has left the terminal fit for a shell: on the main screen, with
     * the cursor visible, and with the mouse and other such modes off.
     *
     * @throws IllegalStateException if the checks are of a screen, and not of a terminal
     */
    public ScreenAssert hasNoModesLeftOn() {
        TerminalSession session = terminalFor("modes");
        session.awaitEnd();
        return check(screen -> {
            List<String> modes = session.read(ModesLeftOn::in);
            return Fault.unless(modes.isEmpty(), "The program has ended and left on: " + String.join(", ", modes));
        });
    }

    private ScreenAssert shows(Search search, boolean expected) {
        return check(screen -> Fault.unless(
                search.showsOn(screen) == expected,
                "Expected the screen " + (expected ? "to" : "not to") + " contain " + search));
    }

    private ScreenAssert cursorIs(String expected) {
        return check(screen -> {
            String actual = screen.cursor().map(ScreenFailure::describe).orElse("not on this screen");
            return Fault.unlessEqual(
                    expected, actual, "Expected the cursor to be " + expected + ", but it is " + actual);
        });
    }

    private ScreenAssert check(Function<Screen, @Nullable Fault> rule) {
        // The verdict that ended the wait is kept, since a title may have changed again by now.
        AtomicReference<@Nullable Fault> last = new AtomicReference<>();
        Predicate<Screen> passes = screen -> {
            last.set(rule.apply(screen));
            return last.get() == null;
        };
        Screen screen = terminal == null ? Objects.requireNonNull(fixed) : terminal.forAssertion(passes);
        Fault fault = terminal == null ? rule.apply(screen) : last.get();
        if (fault == null) {
            return this;
        }
        throw fault.expected == null || fault.actual == null
                ? ScreenFailure.of(fault.message, screen)
                : ScreenFailure.of(fault.message, screen, fault.expected, fault.actual);
    }

    private TerminalSession terminalFor(String what) {
        if (terminal == null) {
            throw new IllegalStateException("A screen does not hold " + what + ": use assertScreen(terminal)");
        }
        return terminal;
    }

    private static String times(int count) {
        return count == 1 ? "once" : count + " times";
    }
}
