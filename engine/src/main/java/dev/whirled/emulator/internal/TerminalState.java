package dev.whirled.emulator.internal;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A terminal's state: its two screens, the cursor, the scrolling region and the modes. */
public final class TerminalState {
    private record Saved(int x, int y, Pen pen, boolean origin) {}

    /** The cursor's column, which equals the width while a wrap is pending. */
    int x;

    int y;
    Pen pen = new Pen();
    TabStops tabs = new TabStops();

    private final Set<Mode> modes = EnumSet.noneOf(Mode.class);
    private final @Nullable History history;
    private int width;
    private int height;
    private int top;
    /** The row after the scrolling region. */
    private int bottom;

    private RowRing grid;
    private @Nullable Saved saved;
    /** The main screen, while the alternate one is shown. */
    private @Nullable RowRing hidden;

    private @Nullable Saved hiddenSaved;

    private TerminalState(int width, int height, @Nullable History history) {
        Cells.checkSize(width, height);
        this.width = width;
        this.height = height;
        this.history = history;
        this.grid = new RowRing(width, height);
        resetModes();
    }

    /** Returns a raw terminal that forgets the rows that scroll away. */
    public static TerminalState scrolling(int width, int height) {
        return new TerminalState(width, height, null);
    }

    /** Returns a terminal for a {@link #transcript}, on which a line feed also returns the carriage. */
    public static TerminalState growing(int width, int height) {
        return new TerminalState(width, height, new History(width, height));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public boolean has(Mode mode) {
        return modes.contains(mode);
    }

    public Screen screen() {
        return ScreenAccess.screenOf(new Cells(grid.copyRows()), new Cursor(column(), y, has(Mode.CURSOR_VISIBLE)));
    }

    /** Returns the screen with the rows that have scrolled off it, and no cursor. */
    public Screen transcript() {
        Row[] rows = grid.copyRows();
        return ScreenAccess.screenOf(
                history == null || onAlternateScreen()
                        ? new Cells(rows)
                        : history.above(rows, x == 0 && y == height - 1),
                null);
    }

    /** Cuts or pads the rows without wrapping them anew, as xterm does, and keeps the cursor's row in view. */
    public void resize(int newWidth, int newHeight) {
        Cells.checkSize(newWidth, newHeight);
        int lost = Math.max(0, y + 1 - newHeight);
        grid = grid.resized(newWidth, newHeight, lost);
        if (hidden != null) {
            int hiddenLost = hiddenSaved == null ? 0 : Math.max(0, Math.min(hiddenSaved.y + 1, height) - newHeight);
            hidden = hidden.resized(newWidth, newHeight, hiddenLost);
        }
        width = newWidth;
        height = newHeight;
        top = 0;
        bottom = height;
        x = column();
        y -= lost;
    }

    void reset() {
        useAlternateScreen(false);
        grid.shift(0, height, height, 0);
        tabs = new TabStops();
        resetModes();
        moveTo(0, 0);
    }

    void resetModes() {
        modes.clear();
        modes.add(Mode.AUTO_WRAP);
        modes.add(Mode.CURSOR_VISIBLE);
        pen = new Pen();
        saved = null;
        top = 0;
        bottom = height;
    }

    void set(Mode mode, boolean on) {
        if (on) {
            modes.add(mode);
        } else {
            modes.remove(mode);
        }
    }

    boolean onAlternateScreen() {
        return hidden != null;
    }

    void useAlternateScreen(boolean alternate) {
        if (alternate && hidden == null) {
            hidden = grid;
            hiddenSaved = saved;
            saved = null;
            grid = new RowRing(width, height);
        } else if (!alternate && hidden != null) {
            grid = hidden;
            saved = hiddenSaved;
            hidden = null;
        }
    }

    Row row() {
        return grid.row(y);
    }

    public int column() {
        return Math.min(x, width - 1);
    }

    /** Returns the row from which programs count. */
    int originRow() {
        return has(Mode.ORIGIN) ? top : 0;
    }

    void moveToColumn(int column) {
        x = Math.max(0, Math.min(column, width - 1));
    }

    void moveTo(int column, int row) {
        moveToColumn(column);
        y = Math.min(originRow() + row, (has(Mode.ORIGIN) ? bottom : height) - 1);
    }

    /** Moves down, or up if negative, as far as the edge of the scrolling region or the screen. */
    void moveDown(int rows) {
        x = column();
        y = Math.max(y >= top ? top : 0, Math.min(y + rows, (y < bottom ? bottom : height) - 1));
    }

    void saveCursor() {
        saved = new Saved(x, y, pen.copy(), has(Mode.ORIGIN));
    }

    boolean hasSavedCursor() {
        return saved != null;
    }

    void restoreCursor() {
        Saved cursor = saved == null ? new Saved(0, 0, new Pen(), false) : saved;
        moveToColumn(cursor.x);
        y = Math.min(cursor.y, height - 1);
        pen = cursor.pen.copy();
        set(Mode.ORIGIN, cursor.origin);
    }

    void setRegion(int from, int to) {
        if (Math.min(to, height) - from >= 2) {
            top = from;
            bottom = Math.min(to, height);
            moveTo(0, 0);
        }
    }

    void lineFeed() {
        index();
        x = history != null || has(Mode.NEW_LINE) ? 0 : x;
    }

    void nextLine() {
        index();
        x = 0;
    }

    /** Unlike a line feed, brings in a row with no background, as in tmux. */
    void wrap() {
        index(0);
        x = 0;
    }

    void index() {
        index(pen.eraser());
    }

    private void index(long eraser) {
        if (y == bottom - 1) {
            scrollUp(1, eraser);
        }
        moveDown(1);
    }

    void reverseIndex() {
        if (y == top) {
            scrollDown(1);
        }
        moveDown(-1);
    }

    void scrollUp(int count, long eraser) {
        if (history == null || top > 0 || onAlternateScreen()) {
            grid.shift(top, bottom, -count, eraser);
            return;
        }
        for (int row = 0; row < Math.min(count, bottom); row++) {
            history.add(grid.row(row));
        }
        grid.shift(top, bottom, -count, 0); // Plain, like the rows of a taller screen.
    }

    void scrollDown(int count) {
        grid.shift(top, bottom, count, pen.eraser());
    }

    /** Inserts rows at the cursor, or deletes them if negative. */
    void shiftLines(int distance) {
        if (y >= top && y < bottom) {
            grid.shift(y, bottom, distance, pen.eraser());
            x = 0;
        }
    }

    /** Inserts blanks at the cursor, or deletes cells if negative. */
    void shiftCells(int distance) {
        x = column();
        RowRing.shiftCells(row(), x, distance, pen.eraser());
    }

    void erase(int row, int from, int to) {
        RowRing.erase(grid.row(row), from, Math.min(to, width), pen.eraser());
    }
}
