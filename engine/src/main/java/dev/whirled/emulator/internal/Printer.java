package dev.whirled.emulator.internal;

import dev.whirled.screen.internal.Row;
import dev.whirled.text.internal.Graphemes;

/** Puts characters at the cursor: wraps, inserts, and joins marks and emoji sequences into one cell. */
final class Printer {
    private static final int NONE = -1;

    private final TerminalState terminal;
    /** The last code point, if nothing but text has come since. */
    private int previous = NONE;

    Printer(TerminalState terminal) {
        this.terminal = terminal;
    }

    /** Notes that something other than text came, after which a visible character starts its own cell. */
    void interrupt() {
        previous = NONE;
    }

    /** Prints a run of printable ASCII, a row at a time where no mode is in the way. */
    void printAscii(byte[] bytes, int from, int to) {
        if (terminal.pen.drawsLines() || terminal.has(Mode.INSERT)) {
            for (int at = from; at < to; at++) {
                print(terminal.pen.translate(bytes[at]));
            }
            return;
        }
        for (int at = from, count; at < to; at += count) {
            makeRoom(1);
            count = Math.min(to - at, terminal.width() - terminal.x);
            claim(count).putAscii(terminal.x, bytes, at, at + count, terminal.pen.style);
            terminal.x += count;
        }
        previous = bytes[to - 1];
    }

    void print(int codePoint) {
        if (Graphemes.isControl(codePoint)) {
            return;
        }
        int width = Graphemes.width(codePoint);
        if (!Graphemes.isSimple(codePoint) && join(codePoint, width)) {
            return;
        }
        previous = NONE;
        if (width > 0 && makeRoom(width)) {
            claim(width).put(terminal.x, codePoint, width, terminal.pen.style);
            terminal.x += width;
            previous = codePoint;
        }
    }

    void repeat(int count) {
        int codePoint = previous;
        for (int i = 0; i < count && codePoint != NONE; i++) {
            interrupt();
            print(codePoint);
        }
    }

    /** Adds a code point to the cell before the cursor, if it belongs there. */
    private boolean join(int codePoint, int width) {
        if (terminal.x == 0 || (width > 0 && previous == NONE)) {
            return false;
        }
        Row row = terminal.row();
        int x = terminal.x - (row.glyph(terminal.x - 1) == Row.TAIL ? 2 : 1);
        boolean blank = row.glyph(x) == Row.BLANK;
        if ((blank && previous == NONE)
                || (width > 0 && !Graphemes.startsEmojiSequence(row.glyph(x) & Row.CODE_POINT))) {
            return false;
        }
        String cell = row.text(x);
        if (!Graphemes.joins(cell, 0, cell.length(), codePoint)) {
            return false;
        }
        String joined = cell + Character.toString(codePoint);
        if (joined.length() <= Graphemes.MAX_CELL_LENGTH) {
            replace(x, joined, blank ? terminal.pen.style : row.style(x));
        }
        return true;
    }

    private void replace(int x, String cell, long style) {
        Row row = terminal.row();
        int width = Graphemes.cellWidth(cell, 0, cell.length());
        if (width == row.width(x)) {
            row.put(x, cell, 0, cell.length(), width, style);
        } else if (x + width <= terminal.width() || (terminal.has(Mode.AUTO_WRAP) && width <= terminal.width())) {
            // A cell that has grown is printed again, since it may no longer fit on its row.
            terminal.x = x;
            if (terminal.has(Mode.INSERT)) {
                terminal.shiftCells(-1);
            } else {
                row.erase(x, x + 1, 0);
            }
            makeRoom(width);
            claim(width).put(terminal.x, cell, 0, cell.length(), width, style);
            terminal.x += width;
        }
    }

    /** Moves the cursor to where a character fits, and tells whether there is such a place. */
    private boolean makeRoom(int width) {
        if (terminal.x + width <= terminal.width()) {
            return true;
        } else if (terminal.has(Mode.AUTO_WRAP) && width <= terminal.width()) {
            terminal.wrap();
            return true;
        }
        terminal.x = terminal.column();
        return width == 1;
    }

    /** Readies columns at the cursor to be written. What is left of a wide character that they cut has no style. */
    private Row claim(int columns) {
        if (terminal.has(Mode.INSERT)) {
            terminal.shiftCells(columns);
        }
        Row row = terminal.row();
        RowRing.eraseWideAcross(row, terminal.x, 0);
        RowRing.eraseWideAcross(row, terminal.x + columns, 0);
        return row;
    }
}
