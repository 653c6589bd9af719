package dev.whirled.emulator.internal;

import dev.whirled.screen.internal.Row;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.style.Extras;
import org.jspecify.annotations.Nullable;

/** Puts characters at the cursor: wraps, inserts, and joins marks and emoji sequences into one cell. */
final class Printer {
    private final TerminalState terminal;
    private final Editor editor;
    private final Caret caret;
    private final CellRun run = new CellRun();
    private final StringBuilder cell = new StringBuilder();
    /** Whether the cell before the cursor was the last thing printed, and nothing but text has come since. */
    private boolean afterText;
    /** Where the cursor stood after the last character. */
    private int endX;

    private int endY;

    Printer(TerminalState terminal, Editor editor) {
        this.terminal = terminal;
        this.editor = editor;
        this.caret = terminal.caret;
    }

    /** Notes that something other than text came, after which a visible character starts its own cell. */
    void interrupt() {
        afterText = false;
    }

    /**
     * Notes a line feed. A row that has just been written anew no longer runs on into the next. Any other still does,
     * since a line feed is also how an editor moves down through a long line.
     */
    void endLine() {
        if (endY == caret.y && endX >= terminal.row().wrapsAt()) {
            terminal.row().wrapAt(0);
        }
    }

    /** Prints at least one code point and no C0 control, and returns the index after the last one printed. */
    int print(int[] text, int from, int to) {
        if (terminal.pen.translates()) {
            text[from] = terminal.pen.translate(text[from]);
            return printOne(text, from, from + 1);
        }
        int end = terminal.has(TerminalMode.INSERT) ? from : printRun(text, from, to);
        return end > from ? end : printOne(text, from, to);
    }

    /** Prints the last cell again, with its marks. */
    void repeat(int count) {
        if (afterText && caret.x > 0) {
            int x = previousCell();
            String text = terminal.row().text(x);
            int width = terminal.row().width(x);
            for (int i = 0; i < count && makeRoom(width); i++) {
                put(text, width, terminal.pen.ink.style, terminal.pen.ink.extras);
            }
        }
    }

    private int printRun(int[] text, int from, int to) {
        int end = run.gather(text, from, to, caret.edge() - caret.x, terminal.has(TerminalMode.GRAPHEME_CLUSTERS));
        if (end > from) {
            Row row = claim(run.columns());
            run.writeTo(row, caret.x, terminal.pen.ink.style);
            finish(row, run.columns(), terminal.pen.ink.extras);
        }
        return end;
    }

    private int printOne(int[] text, int from, int to) {
        int codePoint = text[from];
        if (Graphemes.isControl(codePoint)) {
            return from + 1;
        }
        int end = join(text, from, to);
        if (end > from) {
            return end;
        }
        int width = terminal.has(TerminalMode.GRAPHEME_CLUSTERS)
                ? Graphemes.width(codePoint)
                : Graphemes.wcwidth(codePoint);
        afterText = false;
        if (width > 0 && makeRoom(width)) {
            Row row = claim(width);
            row.put(caret.x, codePoint, width, terminal.pen.ink.style);
            finish(row, width, terminal.pen.ink.extras);
        } else if (width == 0) {
            printLoneMark(codePoint);
        } else {
            endX = -1;
        }
        return from + 1;
    }

    /** A mark with nothing to sit on takes the blank under the cursor, which stays, as in libvterm. */
    private void printLoneMark(int mark) {
        boolean invisible = mark == 0x200c || mark == 0x200d || (mark >= 0xfe00 && mark <= 0xfe0f) || mark >= 0xe0000;
        if (invisible || caret.wrapPending()) {
            return;
        }
        String before = terminal.row().text(caret.x);
        if (before.equals(" ") || (!before.isEmpty() && Graphemes.width(before.codePointAt(0)) == 0)) {
            String marks = before.strip() + Character.toString(mark);
            terminal.row().put(caret.x, marks, 0, marks.length(), 1, terminal.pen.ink.style);
        }
    }

    /** Adds to the cell before the cursor the code points that belong there, and returns the index after them. */
    private int join(int[] text, int from, int to) {
        if (caret.x == 0 || Graphemes.widthAlone(text[from], true) > 0) {
            return from;
        }
        Row row = terminal.row();
        int x = previousCell();
        if (row.glyph(x) == Row.BLANK && (caret.x != endX || caret.y != endY)) {
            return from;
        }
        boolean clusters = terminal.has(TerminalMode.GRAPHEME_CLUSTERS);
        // A cell that may have to move when it grows takes one code point at a time.
        boolean stays = row.width(x) == 2 || (!caret.wrapPending() && !terminal.has(TerminalMode.INSERT));
        cell.setLength(0);
        row.appendText(x, x + 1, cell);
        int at = from;
        for (; at < (stays ? to : from + 1) && Graphemes.joins(cell, 0, cell.length(), text[at]); at++) {
            if (!(clusters && afterText) && Graphemes.width(text[at]) > 0) {
                break;
            } else if (cell.length() + Character.charCount(text[at]) <= Graphemes.MAX_CELL_LENGTH) {
                cell.appendCodePoint(text[at]);
            }
        }
        if (at > from) {
            replace(x, Math.max(row.width(x), clusters ? Graphemes.cellWidth(cell, 0, cell.length()) : 0));
        }
        return at;
    }

    private void replace(int x, int width) {
        Row row = terminal.row();
        // A space has lost most of its style, which shows again once it carries a mark.
        long style = row.glyph(x) == Row.BLANK ? terminal.pen.ink.style : row.style(x);
        Extras extras = row.extras(x);
        if (width == row.width(x)) {
            row.put(x, cell, 0, cell.length(), width, style);
            decorate(row, x, width, extras);
        } else if (x + width <= caret.edge() || canWrap(width)) {
            // A cell that has grown is printed again, since it may no longer fit on its row.
            boolean wasAfterText = afterText;
            caret.place(x, caret.y);
            if (terminal.has(TerminalMode.INSERT)) {
                editor.shiftCells(-1);
            } else if (x + width > caret.edge()) {
                row.erase(x, x + 1, 0);
            }
            makeRoom(width);
            put(cell, width, style, extras);
            afterText = wasAfterText;
        }
    }

    private int previousCell() {
        return caret.x - (terminal.row().glyph(caret.x - 1) == Row.TAIL ? 2 : 1);
    }

    private boolean canWrap(int width) {
        return terminal.has(TerminalMode.AUTO_WRAP) && width <= caret.width;
    }

    /** Moves the cursor to where a character fits, and tells whether there is such a place. */
    private boolean makeRoom(int width) {
        if (caret.x + width <= caret.edge()) {
            return true;
        } else if (canWrap(width)) {
            if (terminal.has(TerminalMode.INSERT) && !caret.wrapPending()) {
                RowRing.erase(terminal.row(), caret.x, caret.edge(), 0); // The character pushes it off the row.
            }
            editor.wrap();
            return true;
        }
        caret.cancelWrap();
        return width == 1;
    }

    private void put(CharSequence text, int width, long style, @Nullable Extras extras) {
        Row row = claim(width);
        row.put(caret.x, text, 0, text.length(), width, style);
        finish(row, width, extras);
    }

    /** Readies columns at the cursor to be written. What is left of a wide character that they cut has no style. */
    private Row claim(int columns) {
        if (terminal.has(TerminalMode.INSERT)) {
            editor.shiftCells(columns);
        }
        Row row = terminal.row();
        RowRing.eraseWideAcross(row, caret.x, 0);
        RowRing.eraseWideAcross(row, caret.x + columns, 0);
        return row;
    }

    private void finish(Row row, int columns, @Nullable Extras extras) {
        decorate(row, caret.x, columns, extras);
        caret.advance(columns);
        afterText = true;
        endX = caret.x;
        endY = caret.y;
    }

    private static void decorate(Row row, int x, int columns, @Nullable Extras extras) {
        if (extras != null) {
            row.decorate(x, x + columns, extras);
        }
    }
}
