package dev.whirled.junit;

import dev.whirled.junit.internal.terminal.ScreenFailure;
import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.PackedStyle;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Checks parts of a screen, for when a whole snapshot is too much. A failure shows the screen. Columns and rows count
 * from 0, and {@link Screen#crop} narrows a check to a region.
 *
 * <pre>{@code
 * assertScreen(terminal.screen()).contains("3 peas").hasStyle("error", Style.NONE.color(Color.RED)).hasCursor(2, 1);
 * }</pre>
 */
public final class ScreenAssert {
    private final Screen screen;

    private ScreenAssert(Screen screen) {
        this.screen = screen;
    }

    /** Starts a chain of checks. */
    public static ScreenAssert assertScreen(Screen screen) {
        return new ScreenAssert(screen);
    }

    /** Checks that a text shows, in any style. It may span rows, with a line feed between them. */
    public ScreenAssert contains(CharSequence text) {
        if (!shows(screen, text)) {
            throw ScreenFailure.of("Expected the screen to contain " + quote(text), screen);
        }
        return this;
    }

    /** Checks that a text does not show. */
    public ScreenAssert doesNotContain(CharSequence text) {
        if (shows(screen, text)) {
            throw ScreenFailure.of("Expected the screen not to contain " + quote(text), screen);
        }
        return this;
    }

    /** Checks the whole text of a row. Blanks at its end do not count. */
    public ScreenAssert hasRow(int row, CharSequence text) {
        String expected = plain(text).stripTrailing();
        if (row < 0 || row >= screen.height()) {
            throw ScreenFailure.of(
                    "Expected a row " + row + ", but the rows are 0 to " + (screen.height() - 1), screen);
        }
        String actual = screen.row(row).toString().stripTrailing();
        if (!actual.equals(expected)) {
            throw ScreenFailure.of(
                    "Expected row " + row + " to be " + quote(expected) + ", but was " + quote(actual),
                    screen,
                    expected,
                    actual);
        }
        return this;
    }

    /** Checks that a text shows within a row, and has exactly this style wherever it does. */
    public ScreenAssert hasStyle(CharSequence text, Style style) {
        String wanted = searchable(text);
        List<RowText.Columns> places = RowText.find(screen, Pattern.compile(wanted, Pattern.LITERAL));
        if (places.isEmpty()) {
            throw ScreenFailure.of("Expected a row to contain " + quote(text), screen);
        }
        Style onBlank = PackedStyle.unpack(PackedStyle.onBlank(PackedStyle.pack(style)));
        for (RowText.Columns place : places) {
            for (int column = place.from(); column < place.to(); column++) {
                Cell cell = screen.cell(column, place.row());
                if (!cell.style().equals(cell.text().equals(" ") ? onBlank : style)) {
                    String message = "Expected " + quote(text) + " to be " + style + ", but was " + cell.style()
                            + " at column " + column + ", row " + place.row();
                    throw ScreenFailure.of(
                            message, screen, style.toString(), cell.style().toString());
                }
            }
        }
        return this;
    }

    /** Checks that the cursor is visible at a place. */
    public ScreenAssert hasCursor(int column, int row) {
        return cursorIs(ScreenFailure.describe(new Cursor(column, row, true)));
    }

    /** Checks that the cursor is hidden. */
    public ScreenAssert hasHiddenCursor() {
        return cursorIs(ScreenFailure.describe(new Cursor(0, 0, false)));
    }

    /** Looks both with and without the blanks that end each row, so that a prompt and a paragraph are both found. */
    static boolean shows(Screen screen, CharSequence text) {
        String wanted = searchable(text);
        boolean found = screen.toString().contains(wanted);
        for (int row = 0; !found && wanted.endsWith(" ") && row < screen.height(); row++) {
            found = screen.row(row).toString().contains(wanted);
        }
        return found;
    }

    static String quote(CharSequence text) {
        return '"' + plain(text).replace("\n", "\\n") + '"';
    }

    private ScreenAssert cursorIs(String expected) {
        String actual = screen.cursor().map(ScreenFailure::describe).orElse("not on this screen");
        if (!actual.equals(expected)) {
            throw ScreenFailure.of(
                    "Expected the cursor to be " + expected + ", but it is " + actual, screen, expected, actual);
        }
        return this;
    }

    private static String searchable(CharSequence text) {
        String plain = plain(text);
        if (plain.isEmpty()) {
            throw new IllegalArgumentException("The text to look for is empty, so every screen would have it");
        }
        return plain;
    }

    private static String plain(CharSequence text) {
        return StyledText.of(text).toString();
    }
}
