package dev.whirled.screen;

import dev.whirled.screen.internal.Appearance;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.EmulationDetails;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.screen.internal.StyledRows;
import dev.whirled.text.Color;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable grid of styled cells. One from a terminal also has a cursor, and the colours that the program redefined.
 * Columns and rows count from 0. Two screens are equal when they look the same, whatever escapes drew them.
 *
 * <pre>{@code
 * Screen screen = Screen.of(20, 2, "Hello, \033[32mpeas");
 * screen.cell(7, 0).text();             // "p"
 * screen.cell(7, 0).style().color();    // Color.GREEN
 * }</pre>
 */
public final class Screen {

    static {
        ScreenAccess.install(new ScreenAccess() {
            @Override
            protected Screen create(
                    Cells cells, @Nullable Cursor cursor, Appearance appearance, @Nullable EmulationDetails emulation) {
                return new Screen(cells, cursor, appearance, emulation);
            }

            @Override
            protected Appearance appearance(Screen screen) {
                return screen.appearance;
            }

            @Override
            protected @Nullable EmulationDetails emulation(Screen screen) {
                return screen.emulation;
            }

            @Override
            protected Cells open(Screen screen) {
                return screen.cells;
            }
        });
    }

    private final Cells cells;
    private final @Nullable Cursor cursor;
    private final Appearance appearance;
    private final @Nullable EmulationDetails emulation;

    private Screen(Cells cells, @Nullable Cursor cursor, Appearance appearance, @Nullable EmulationDetails emulation) {
        this.cells = cells;
        this.cursor = cursor;
        this.appearance = appearance.seenOn(cells, cursor != null && cursor.visible());
        this.emulation = emulation;
    }

    /** Returns a screen that shows a text from its top left corner. What does not fit is cut off. */
    public static Screen of(int width, int height, CharSequence text) {
        Cells cells = new Cells(width, height);
        List<StyledText> lines = StyledText.of(text).lines();
        for (int y = 0; y < Math.min(height, lines.size()); y++) {
            StyledRows.write(cells.row(y), 0, lines.get(y), 0, 0, width);
        }
        return new Screen(cells, null, Appearance.USUAL, null);
    }

    /** Returns the number of columns. */
    public int width() {
        return cells.width();
    }

    /** Returns the number of rows. */
    public int height() {
        return cells.height();
    }

    /** Returns one cell. */
    public Cell cell(int column, int row) {
        checkRegion(column, row, 1, 1);
        Row line = cells.row(row);
        return new Cell(
                line.text(column), line.width(column), PackedStyle.unpack(line.style(column), line.extras(column)));
    }

    /** Returns one row at its full width. */
    public StyledText row(int row) {
        checkRegion(0, row, 1, 1);
        return StyledRows.read(cells.row(row));
    }

    /** Returns the cursor, which only a terminal's screen has. */
    public Optional<Cursor> cursor() {
        return Optional.ofNullable(cursor);
    }

    /** Returns the shape of the cursor. It is a block where no cursor shows. */
    public CursorShape cursorShape() {
        return appearance.cursorShape();
    }

    /** Returns the palette entries that the program redefined and some cell uses, each with its new 24-bit colour. */
    public Map<Color, Color> palette() {
        Map<Color, Color> palette = new LinkedHashMap<>();
        appearance.palette().forEach((index, code) -> palette.put(Color.indexed(index), PackedStyle.color(code)));
        return Collections.unmodifiableMap(palette);
    }

    /** Returns the colour of text that has none: {@link Color#DEFAULT}, unless it was redefined. */
    public Color defaultColor() {
        return PackedStyle.color(appearance.color());
    }

    /** Returns the background of cells that have none: {@link Color#DEFAULT}, unless it was redefined. */
    public Color defaultBackground() {
        return PackedStyle.color(appearance.background());
    }

    /** Tells whether the whole screen is in reverse video, in which the two default colours change places. */
    public boolean isReversed() {
        return appearance.reversed();
    }

    /** Returns this screen with no cursor. */
    public Screen withoutCursor() {
        return new Screen(cells, null, appearance, emulation);
    }

    /** Returns a region as a screen. Half of a wide character becomes a blank; a cursor outside is left out. */
    public Screen crop(int column, int row, int width, int height) {
        checkRegion(column, row, width, height);
        Cells part = new Cells(width, height);
        for (int y = 0; y < height; y++) {
            part.row(y).copy(cells.row(row + y), column, 0, width);
            part.row(y).wrapAt(width == width() ? cells.row(row + y).wrapsAt() : 0);
        }
        Cursor moved =
                cursor == null ? null : new Cursor(cursor.column() - column, cursor.row() - row, cursor.visible());
        return new Screen(
                part,
                moved != null && part.contains(moved.column(), moved.row()) ? moved : null,
                appearance,
                emulation);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Screen screen
                && cells.looksLike(screen.cells)
                && Objects.equals(cursor, screen.cursor)
                && Objects.equals(appearance, screen.appearance);
    }

    @Override
    public int hashCode() {
        int hash = Objects.hashCode(cursor);
        for (int y = 0; y < height(); y++) {
            hash = 31 * hash + cells.row(y).contentHash();
        }
        return hash;
    }

    /**
     * Returns the screen as plain text: a line for each row, without its trailing blanks.
     *
     * <p>Two screens that differ only in style have the same text. In a test, {@code assertScreen(actual).isEqualTo(expected)}
     * shows how they differ.
     */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < height(); y++) {
            appendRow(y, y == 0 ? text : text.append('\n'));
        }

        return text.toString();
    }

    private StringBuilder appendRow(int y, StringBuilder text) {
        Row row = cells.row(y);
        int end = width();
        while (end > 0 && row.glyph(end - 1) == Row.BLANK) {
            end--;
        }
        return row.appendText(0, end, text);
    }

    private void checkRegion(int column, int row, int width, int height) {
        if (!cells.contains(column, row)
                || width < 1
                || height < 1
                || width > width() - column
                || height > height() - row) {
            throw new IndexOutOfBoundsException(width + "x" + height + " cells at column " + column + ", row " + row
                    + " (counted from 0) are not inside this " + width() + "x" + height() + " screen");
        }
    }
}
