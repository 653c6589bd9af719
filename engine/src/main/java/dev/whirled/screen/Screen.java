package dev.whirled.screen;

import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.screen.internal.StyledRows;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.PackedStyle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable grid of styled cells, with a cursor if it came from a terminal. Columns and rows count from 0. Two
 * screens are equal when they look the same, whatever escapes drew them.
 */
public final class Screen {
    static {
        ScreenAccess.install(new ScreenAccess() {
            @Override
            protected Screen create(Cells cells, @Nullable Cursor cursor) {
                return new Screen(cells, cursor);
            }

            @Override
            protected Cells open(Screen screen) {
                return screen.cells;
            }
        });
    }

    private final Cells cells;
    private final @Nullable Cursor cursor;

    private Screen(Cells cells, @Nullable Cursor cursor) {
        this.cells = cells;
        this.cursor = cursor;
    }

    /** Returns a screen that shows a text from its top left corner. What does not fit is cut off. */
    public static Screen of(int width, int height, CharSequence text) {
        Cells cells = new Cells(width, height);
        List<StyledText> lines = StyledText.of(text).lines();
        for (int y = 0; y < Math.min(height, lines.size()); y++) {
            StyledRows.write(cells.row(y), 0, lines.get(y), 0, 0, width);
        }
        return new Screen(cells, null);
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
        return new Cell(line.text(column), line.width(column), PackedStyle.unpack(line.style(column)));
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

    /** Returns this screen with no cursor. */
    public Screen withoutCursor() {
        return new Screen(cells, null);
    }

    /** Returns a region as a screen. Half of a wide character becomes a blank; a cursor outside is left out. */
    public Screen crop(int column, int row, int width, int height) {
        checkRegion(column, row, width, height);
        Cells part = new Cells(width, height);
        for (int y = 0; y < height; y++) {
            part.row(y).copy(cells.row(row + y), column, 0, width);
        }
        Cursor moved =
                cursor == null ? null : new Cursor(cursor.column() - column, cursor.row() - row, cursor.visible());
        return new Screen(part, moved != null && part.contains(moved.column(), moved.row()) ? moved : null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Screen screen && cells.looksLike(screen.cells) && Objects.equals(cursor, screen.cursor);
    }

    @Override
    public int hashCode() {
        int hash = Objects.hashCode(cursor);
        for (int y = 0; y < height(); y++) {
            hash = 31 * hash + cells.row(y).contentHash();
        }
        return hash;
    }

    /** Returns the screen as plain text: a line for each row, without its trailing blanks. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < height(); y++) {
            Row row = cells.row(y);
            int end = width();
            while (end > 0 && row.glyph(end - 1) == Row.BLANK) {
                end--;
            }
            row.appendText(0, end, y == 0 ? text : text.append('\n'));
        }
        return text.toString();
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
