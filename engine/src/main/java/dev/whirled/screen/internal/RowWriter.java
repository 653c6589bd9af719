package dev.whirled.screen.internal;

import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.Measure;
import dev.whirled.text.internal.TextAccess;
import dev.whirled.text.internal.TextBlock;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import org.jspecify.annotations.Nullable;

/**
 * Writes text on the columns of a row from {@code left} up to {@code right}. A wide character that lies across either
 * leaves a blank.
 */
public final class RowWriter {
    private Row row;
    private int left;
    private int right;

    public RowWriter(Row row, int left, int right) {
        this.row = row;
        this.left = left;
        this.right = right;
    }

    /** Aims this writer elsewhere, so that one serves all the texts of a screen. */
    public RowWriter at(Row row, int left, int right) {
        this.row = row;
        this.left = left;
        this.right = right;
        return this;
    }

    /** Writes a line of a block from column {@code x}, over a base style. */
    public void block(int x, TextBlock block, int line, long base, @Nullable Extras extras) {
        int first = block.firstPiece(line);
        int end = block.firstPiece(line + 1);
        if (end != first + 1 || block.endColumn(first) - block.column(first) < block.width(line)) {
            blank(x, x + block.width(line), base, extras);
        }
        for (int piece = first; piece < end; piece++) {
            Style under = block.under(piece);
            styled(
                    x + block.column(piece),
                    block.text(piece),
                    block.from(piece),
                    block.to(piece),
                    PackedStyle.layer(base, PackedStyle.pack(under)),
                    Extras.layer(extras, PackedStyle.extras(under)));
        }
    }

    /** Writes part of a line from column {@code x}, over a base style. */
    public void styled(int x, StyledText text, int from, int to, long base, @Nullable Extras extras) {
        int column = x;
        for (int start = from, end; start < to && column < right; start = end) {
            end = Math.min(to, TextAccess.endOfStyle(text, start));
            Style style = text.styleAt(start);
            column = plain(
                    column,
                    text.toString(),
                    start,
                    end,
                    PackedStyle.layer(base, PackedStyle.pack(style)),
                    Extras.layer(extras, PackedStyle.extras(style)));
        }
    }

    /** Writes text without control characters in one style. Returns the column after it, if that is in view. */
    public int plain(int x, String text, int from, int to, long style, @Nullable Extras extras) {
        int narrow = x < left ? 0 : row.putNarrow(x, text, from, Math.min(to - from, right - x), style);
        int end = x + narrow;
        if (narrow > 0) {
            row.mendAround(x, end);
        }
        if (narrow < to - from) {
            int again = Math.min(1, narrow); // What follows may belong in the last cell.
            end = mixed(end - again, text, from + narrow - again, to, style);
        }
        if (extras != null) {
            row.decorate(Math.max(x, left), Math.min(end, right), extras);
        }
        return end;
    }

    private int mixed(int x, String text, int from, int to, long style) {
        int[] glyphs = row.glyphs;
        int column = x;
        int at = from;
        while (at < to && column < right) {
            int first = column;
            for (; at < to && first >= left; at++) {
                char c = text.charAt(at);
                int width = Measure.known(c);
                if (width < 1 || column + width > right) {
                    break;
                }
                // Without a branch: a narrow character overwrites its own tail.
                glyphs[column + width - 1] = Row.TAIL;
                glyphs[column] = c | (width - 1) * Row.WIDE;
                column += width;
            }
            if (column > first) {
                row.restyle(first, column, style);
                row.mendAround(first, column);
                if (at == to) {
                    break;
                } else if (Measure.alone(text.codePointAt(at)) == 0) {
                    column -= Measure.known(text.charAt(--at)); // What follows may belong in the last cell.
                }
            }
            int end = Math.min(to, Graphemes.cellEnd(text, at));
            column += cell(column, text, at, end, style);
            at = end;
        }
        return column;
    }

    private int cell(int x, String text, int start, int end, long style) {
        int width = Graphemes.cellWidth(text, start, end);
        if (width > 0 && x >= left && x + width <= right) {
            row.put(x, text, start, end, width, style);
        } else {
            blank(x, x + width, style, null);
        }
        return width;
    }

    private void blank(int from, int to, long style, @Nullable Extras extras) {
        row.erase(Math.max(from, left), Math.min(to, right), style);
        if (extras != null) {
            row.decorate(Math.max(from, left), Math.min(to, right), extras);
        }
    }
}
