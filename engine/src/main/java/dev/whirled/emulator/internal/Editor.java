package dev.whirled.emulator.internal;

import dev.whirled.screen.internal.Row;
import dev.whirled.text.internal.style.PackedStyle;

/** Scrolls, inserts, deletes and erases on the screen that a terminal shows, within its margins. */
final class Editor {
    private final TerminalState terminal;
    private final Caret caret;

    Editor(TerminalState terminal) {
        this.terminal = terminal;
        this.caret = terminal.caret;
    }

    void lineFeed() {
        index();
        if (terminal.grows || terminal.has(TerminalMode.NEW_LINE)) {
            caret.carriageReturn();
        }
    }

    /** Unlike a line feed, brings in a row with no background, as in tmux. */
    void wrap() {
        boolean goesOn = !caret.hasSides() && (caret.y < caret.height - 1 || caret.y < caret.bottom);
        terminal.row().wrapAt(goesOn ? caret.x : 0);
        index(0);
        caret.place(caret.left, caret.y);
    }

    void index() {
        index(eraser());
    }

    void reverseIndex() {
        if (caret.y == caret.top && caret.isBetweenSides()) {
            scrollDown(1);
        }
        caret.moveDown(-1);
    }

    /** Steps a column to the right, or left if negative, and at a side margin scrolls the other way instead. */
    void indexSideways(int step) {
        if (caret.column() == (step < 0 ? caret.left : caret.right - 1)) {
            shiftColumns(caret.left, -step);
        } else {
            caret.moveRight(step);
        }
    }

    void backspace() {
        if (!terminal.has(TerminalMode.REVERSE_WRAP) || !terminal.has(TerminalMode.AUTO_WRAP)) {
            caret.moveRight(-1);
        } else if (caret.wrapPending()) {
            caret.cancelWrap();
        } else if (caret.x == 0 && caret.y > 0 && row(caret.y - 1).wrapsAt() > 0) {
            caret.place(row(caret.y - 1).wrapsAt() - 1, caret.y - 1);
        } else {
            caret.moveRight(-1);
        }
    }

    void scrollUp(int count, long eraser) {
        boolean leaves = caret.top == 0 && !caret.hasSides() && !terminal.onAlternateScreen();
        if (leaves) {
            terminal.remember(terminal.grid, Math.min(count, caret.bottom));
        }
        // A transcript's new rows are plain, like the rows of a taller screen.
        shiftRows(caret.top, -count, leaves && terminal.grows ? 0 : eraser);
    }

    void scrollDown(int count) {
        shiftRows(caret.top, count, eraser());
    }

    /** Inserts rows at the cursor, or deletes them if negative. */
    void shiftLines(int distance) {
        if (caret.isInRegion()) {
            shiftRows(caret.y, distance, eraser());
            caret.carriageReturn();
        }
    }

    /** Inserts blanks at the cursor, or deletes cells if negative. */
    void shiftCells(int distance) {
        caret.cancelWrap();
        if (caret.isBetweenSides()) {
            RowRing.shiftCells(terminal.row(), caret.x, caret.right, distance, eraser());
        }
    }

    /** Inserts columns into the scrolling region, or deletes them if negative, provided that the cursor is in it. */
    void shiftColumns(int x, int distance) {
        for (int y = caret.top; y < caret.bottom && caret.isInRegion(); y++) {
            RowRing.shiftCells(row(y), x, caret.right, distance, eraser());
            row(y).wrapAt(0);
        }
    }

    void eraseCharacters(int count) {
        caret.cancelWrap();
        erase(caret.y, caret.x, caret.x + count, false);
    }

    /** Erases after the cursor for part 0, up to it for 1, and all for 2. A selective erase spares protected cells. */
    void eraseInLine(int part, boolean selective) {
        if (part <= 2) {
            erase(caret.y, part == 0 ? caret.x : 0, part == 1 ? caret.column() + 1 : caret.width, selective);
        }
    }

    void eraseInDisplay(int part, boolean selective) {
        if (part == 3) {
            terminal.history.clear();
        } else if (part <= 2) {
            terminal.clears += part == 2 || (part == 0 && caret.x == 0 && caret.y == 0) ? 1 : 0;
            eraseInLine(part, selective);
            for (int y = part == 0 ? caret.y + 1 : 0; y < (part == 1 ? caret.y : caret.height); y++) {
                erase(y, 0, caret.width, selective);
            }
        }
    }

    /** Fills the screen with the letter E, the pattern by which a tube was aligned. */
    void showAlignmentPattern() {
        for (int y = 0; y < caret.height; y++) {
            row(y).repeat(0, caret.width, 'E', terminal.pen.ink.style);
            row(y).wrapAt(0);
        }
        caret.moveTo(0, 0);
    }

    private void index(long eraser) {
        if (caret.y == caret.bottom - 1 && caret.isBetweenSides()) {
            scrollUp(1, eraser);
        }
        caret.moveDown(1);
    }

    private void shiftRows(int from, int distance, long eraser) {
        if (caret.hasSides()) {
            terminal.grid.shift(from, caret.bottom, caret.left, caret.right, distance, eraser);
        } else {
            terminal.grid.shift(from, caret.bottom, distance, eraser);
        }
    }

    private void erase(int y, int from, int to, boolean selective) {
        Row row = row(y);
        int limit = Math.min(to, caret.width);
        for (int start = from, end; start < limit; start = end + 1) {
            end = selective ? start : limit;
            while (end < limit && (row.style(end) & PackedStyle.PROTECTED) == 0) {
                end++;
            }
            if (start < end) {
                RowRing.erase(row, start, end, eraser());
            }
        }
        if (from < limit && limit == caret.width) {
            row.wrapAt(0);
        }
    }

    private Row row(int y) {
        return terminal.grid.row(y);
    }

    private long eraser() {
        return terminal.pen.eraser();
    }
}
