package dev.whirled.emulator.internal;

import dev.whirled.screen.internal.Row;
import dev.whirled.text.internal.Graphemes;

/** Puts characters at the cursor: wraps, inserts, and joins marks and emoji sequences into one cell. */
final class Printer {
    private static final int NONE = -1;

    private final Display display;
    /** The last code point, if nothing but text has come since. */
    private int previous = NONE;

    Printer(Display display) {
        this.display = display;
    }

    /** Notes that something other than text came, after which a visible character starts its own cell. */
    void interrupt() {
        previous = NONE;
    }

    /** Prints a run of printable ASCII, a row at a time where no mode is in the way. */
    void printAscii(byte[] bytes, int from, int to) {
        if (display.pen.drawsLines() || display.has(Mode.INSERT)) {
            for (int at = from; at < to; at++) {
                print(display.pen.translate(bytes[at]));
            }
            return;
        }
        for (int at = from, count; at < to; at += count) {
            makeRoom(1);
            count = Math.min(to - at, display.width() - display.x);
            claim(count).putAscii(display.x, bytes, at, at + count, display.pen.style);
            display.x += count;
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
            claim(width).put(display.x, codePoint, width, display.pen.style);
            display.x += width;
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
        if (display.x == 0 || (width > 0 && previous == NONE)) {
            return false;
        }
        Row row = display.row();
        int x = display.x - (row.glyph(display.x - 1) == Row.TAIL ? 2 : 1);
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
            replace(x, joined, blank ? display.pen.style : row.style(x));
        }
        return true;
    }

    private void replace(int x, String cell, long style) {
        Row row = display.row();
        int width = Graphemes.cellWidth(cell, 0, cell.length());
        if (width == row.width(x)) {
            row.put(x, cell, 0, cell.length(), width, style);
        } else if (x + width <= display.width() || (display.has(Mode.AUTO_WRAP) && width <= display.width())) {
            // A cell that has grown is printed again, since it may no longer fit on its row.
            display.x = x;
            if (display.has(Mode.INSERT)) {
                display.shiftCells(-1);
            } else {
                row.erase(x, x + 1, 0);
            }
            makeRoom(width);
            claim(width).put(display.x, cell, 0, cell.length(), width, style);
            display.x += width;
        }
    }

    /** Moves the cursor to where a character fits, and tells whether there is such a place. */
    private boolean makeRoom(int width) {
        if (display.x + width <= display.width()) {
            return true;
        } else if (display.has(Mode.AUTO_WRAP) && width <= display.width()) {
            display.wrap();
            return true;
        }
        display.x = display.column();
        return width == 1;
    }

    /** Readies columns at the cursor to be written. What is left of a wide character that they cut has no style. */
    private Row claim(int columns) {
        if (display.has(Mode.INSERT)) {
            display.shiftCells(columns);
        }
        Row row = display.row();
        Grid.eraseWideAcross(row, display.x, 0);
        Grid.eraseWideAcross(row, display.x + columns, 0);
        return row;
    }
}
