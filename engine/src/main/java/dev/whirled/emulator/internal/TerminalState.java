package dev.whirled.emulator.internal;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.CursorShape;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.EmulationDetails;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.style.Extras;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A terminal's state: its two screens, what scrolled off, the cursor, the colours and the modes. */
public final class TerminalState {
    public static final int CELL_WIDTH_PIXELS = 8;
    public static final int CELL_HEIGHT_PIXELS = 16;

    private record Saved(int x, int y, Pen pen, boolean origin) {}

    final Modes modes = new Modes();
    final TerminalColors colors = new TerminalColors();
    final Titles titles = new Titles();
    final Set<String> unsupported = new LinkedHashSet<>();
    final Caret caret;
    final History history;
    /** Whether this is for a transcript, which keeps every row and returns the carriage at a line feed. */
    final boolean grows;

    RowRing grid;
    Pen pen = new Pen();
    TabStops tabs = new TabStops();
    /** As DECSCUSR numbers it. */
    int cursorStyle;

    int bells;
    int clears;
    /** Whether a cell may carry the mark of protection, which no screen may. */
    boolean protects;

    private final KeyModes keyModes = new KeyModes();
    private final boolean watched;
    private boolean codePointWidths;
    private @Nullable Saved saved;
    /** The main screen, while the alternate one is shown. */
    private @Nullable RowRing hidden;

    /** The saved cursor of the screen that is not shown. */
    private @Nullable Saved hiddenSaved;
    /** What showed when the frame that is being drawn began, and how many rows had scrolled off by then. */
    private @Nullable Screen held;

    private long heldScrolled;

    private TerminalState(int width, int height, int scrollback, boolean grows) {
        Cells.checkSize(width, height);
        this.caret = new Caret(width, height, modes);
        this.history = new History(scrollback);
        this.grows = grows;
        this.watched = scrollback > 0 && !grows;
        this.grid = new RowRing(width, height);
    }

    /** Returns a raw terminal that forgets the rows that scroll away. */
    public static TerminalState scrolling(int width, int height) {
        return new TerminalState(width, height, 0, false);
    }

    /** Returns a raw terminal that keeps up to so many rows that scroll away, and has a {@link #wholeScreen}. */
    public static TerminalState watched(int width, int height, int scrollback) {
        return new TerminalState(width, height, Math.max(1, scrollback), false);
    }

    /** Returns a terminal for a {@link #transcript}, on which a line feed also returns the carriage. */
    public static TerminalState growing(int width, int height) {
        return new TerminalState(width, height, Integer.MAX_VALUE, true);
    }

    /** Chooses the rule for widths, which holds until a program chooses with mode 2027. */
    public void codePointWidths(boolean on) {
        codePointWidths = on;
        modes.set(TerminalMode.GRAPHEME_CLUSTERS, !on);
    }

    /** Makes the terminal's own colours black on white. */
    public void lightBackground() {
        colors.light = true;
    }

    public int width() {
        return caret.width;
    }

    public int height() {
        return caret.height;
    }

    public int column() {
        return caret.column();
    }

    public boolean has(TerminalMode mode) {
        return modes.has(mode);
    }

    public boolean onAlternateScreen() {
        return hidden != null;
    }

    /** Tells whether margins keep text from a part of the screen. */
    public boolean hasMargins() {
        return caret.top > 0 || caret.bottom < height() || caret.hasSides();
    }

    /** Tells whether the next character would have a style or a link. */
    public boolean hasStyle() {
        return pen.ink.style != 0 || !Extras.link(pen.ink.extras).isEmpty();
    }

    /** Tells whether the next character would be drawn from another set than ASCII. */
    public boolean hasOtherCharacterSet() {
        return pen.translates();
    }

    /** Returns which mouse events the program asked for, or null for none. */
    public @Nullable TerminalMode mouseTracking() {
        return modes.mouseTracking();
    }

    /** Returns the encoding that the program asked for, or null for {@code CSI M} and three bytes. */
    public @Nullable TerminalMode mouseEncoding() {
        return modes.mouseEncoding();
    }

    public KeyModes keyModes() {
        return keyModes;
    }

    /** Returns how often the whole screen has been erased. */
    public int clears() {
        return clears;
    }

    public String title() {
        return titles.current();
    }

    /** Returns how often the bell has rung. */
    public int bells() {
        return bells;
    }

    /** Returns all that is drawn, even if that is half a frame. */
    public Screen screen() {
        return screenOf(grid.copyCells(protects), new Cursor(column(), caret.y, has(TerminalMode.CURSOR_VISIBLE)));
    }

    /** Returns the screen, or during synchronized output the one from before that began. */
    public Screen wholeScreen() {
        return held == null ? screen() : held;
    }

    /** Returns how many rows have ever scrolled off, but for those of an unfinished frame. */
    public long scrolledRows() {
        return held == null ? history.added() : heldScrolled;
    }

    /** Returns how many rows the scrollback had no room for since it was last cleared. */
    public long forgottenRows() {
        return history.forgotten();
    }

    /**
     * Returns the whole screen below the rows that have scrolled off since {@link #scrolledRows} was {@code since},
     * without a cursor. It is as wide as its widest row.
     */
    public Screen withScrollback(long since) {
        Screen visible = wholeScreen();
        List<Row> rows = history.above(ScreenAccess.cellsOf(visible), since, scrolledRows());
        return screenOf(new Cells(rows.toArray(new Row[0])), null);
    }

    /** Returns all rows, without a cursor and without a last row that only a final line feed brought in. */
    public Screen transcript() {
        Cells visible = grid.copyCells(protects);
        if (onAlternateScreen()) {
            return screenOf(visible, null);
        }
        List<Row> rows = history.above(visible, 0, Long.MAX_VALUE);
        boolean endsOnNewLine = caret.x == 0 && caret.y == height() - 1;
        if (endsOnNewLine && history.size() > 0 && row().looksLike(new Row(width()))) {
            rows.remove(rows.size() - 1);
        }
        checkHeight(rows.size());
        return screenOf(new Cells(rows.toArray(new Row[0])), null);
    }

    /** Cuts or pads the rows without wrapping them anew, as xterm does, and keeps the cursor's row in view. */
    public void resize(int width, int height) {
        Cells.checkSize(width, height);
        int lost = Math.max(0, caret.y + 1 - height);
        if (hidden == null) {
            remember(grid, lost);
        } else {
            int hiddenLost = hiddenSaved == null ? 0 : Math.max(0, Math.min(hiddenSaved.y + 1, height()) - height);
            remember(hidden, hiddenLost);
            hidden = hidden.resized(width, height, hiddenLost);
        }
        grid = grid.resized(width, height, lost);
        caret.resize(width, height, lost);
        history.trim(width, height);
        held = held == null ? null : RowRing.resized(held, width, height);
    }

    /** Adds the first rows of a screen to those that have scrolled off. */
    void remember(RowRing screen, int count) {
        for (int y = 0; y < count; y++) {
            if (grows) {
                checkHeight(history.size() + height()); // Not counting the row that comes in, which may stay unused.
            }
            history.add(protects ? RowRing.unprotect(screen.row(y).copy()) : screen.row(y));
        }
        if (!grows) {
            history.trim(width(), height());
        }
    }

    Row row() {
        return grid.row(caret.y);
    }

    void reset() {
        useAlternateScreen(false);
        hiddenSaved = null;
        keyModes.reset();
        clears++;
        grid.shift(0, height(), height(), 0);
        tabs = new TabStops();
        if (!grows) {
            history.clear();
        }
        colors.reset();
        modes.clear();
        codePointWidths(codePointWidths);
        softReset();
        caret.moveTo(0, 0);
    }

    void softReset() {
        modes.softReset();
        pen = new Pen();
        saved = null;
        cursorStyle = 0;
        caret.resetMargins();
    }

    void set(TerminalMode mode, boolean on) {
        if (mode == TerminalMode.SYNCHRONIZED_OUTPUT && watched) {
            heldScrolled = scrolledRows();
            held = on ? wholeScreen() : null;
        }
        modes.set(mode, on);
        if (mode == TerminalMode.ORIGIN) {
            caret.moveTo(0, 0);
        } else if (mode == TerminalMode.SIDE_MARGINS && !on) {
            caret.resetSides();
        }
    }

    /** Tells whether the mode of a number is on, or returns null for an unknown one. */
    @Nullable
    Boolean stateOfMode(char prefix, int number) {
        TerminalMode mode = TerminalMode.of(prefix, number);
        if (mode != null) {
            return has(mode);
        }
        return TerminalMode.isAlternateScreen(prefix, number) ? onAlternateScreen() : null;
    }

    void useAlternateScreen(boolean alternate) {
        if (alternate == onAlternateScreen()) {
            return;
        }
        Saved other = hiddenSaved;
        hiddenSaved = saved;
        saved = other;
        keyModes.switchScreens();
        if (hidden == null) {
            hidden = grid;
            grid = new RowRing(width(), height());
            grid.shift(0, height(), height(), pen.eraser());
            clears++;
        } else {
            grid = hidden;
            hidden = null;
        }
    }

    void saveCursor() {
        saved = new Saved(column(), caret.y, pen.copy(), has(TerminalMode.ORIGIN));
    }

    boolean hasSavedCursor() {
        return saved != null;
    }

    /** Leaves an open link as it is: a link is no part of what is saved. */
    void restoreCursor() {
        Saved cursor = saved == null ? new Saved(0, 0, new Pen(), false) : saved;
        String link = Extras.link(pen.ink.extras);
        caret.place(cursor.x, cursor.y);
        pen = cursor.pen.copy();
        pen.ink.extras = Extras.of(Extras.underlineColor(pen.ink.extras), link);
        modes.set(TerminalMode.ORIGIN, cursor.origin);
    }

    private Screen screenOf(Cells cells, @Nullable Cursor cursor) {
        CursorShape shape =
                cursorStyle < 3 ? CursorShape.BLOCK : cursorStyle < 5 ? CursorShape.UNDERLINE : CursorShape.BAR;
        return ScreenAccess.screenOf(
                cells,
                cursor,
                colors.appearance(has(TerminalMode.REVERSE_SCREEN), shape),
                new EmulationDetails(codePointWidths, List.copyOf(unsupported)));
    }

    private void checkHeight(int rows) {
        if (rows > History.tallest(width())) {
            throw new IllegalArgumentException("The output takes more than " + History.tallest(width())
                    + " rows, the most that a screen " + width() + " columns wide can have: check a part of it");
        }
    }
}
