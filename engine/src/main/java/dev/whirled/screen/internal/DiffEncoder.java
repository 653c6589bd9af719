package dev.whirled.screen.internal;

import dev.whirled.text.internal.Extras;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.PackedStyle;
import dev.whirled.text.internal.SgrWriter;
import dev.whirled.text.internal.Utf8Buffer;
import org.jspecify.annotations.Nullable;

/** Writes the bytes that change a terminal from one grid of cells to the next. Each frame ends in the plain style. */
public final class DiffEncoder {
    private static final int UNKNOWN = -1;
    /** The length of the shortest escape that moves the cursor or erases a line. */
    private static final int SHORTEST_ESCAPE = 3;

    private final Utf8Buffer out;
    private int cursorX = UNKNOWN;
    private int cursorY = UNKNOWN;
    private long pen;
    private @Nullable Extras penExtras;

    public DiffEncoder(Utf8Buffer out) {
        this.out = out;
    }

    /** Blanks a terminal in an unknown state. */
    public void clear() {
        out.csi().ascii("0m").csi().ascii('H').csi().ascii("2J");
        cursorX = 0;
        cursorY = 0;
    }

    public void encode(Cells before, Cells after) {
        for (int y = 0; y < after.height(); y++) {
            encodeRow(before.row(y), after.row(y), y);
        }
        usePen(0);
    }

    private void moveTo(int x, int y) {
        if (y == cursorY && x == cursorX) {
            return;
        }
        if (cursorY != UNKNOWN && y == cursorY + 1 && x == 0) {
            out.ascii('\r').ascii('\n');
        } else if (y != cursorY) {
            out.csi().number(y + 1);
            (x == 0 ? out : out.ascii(';').number(x + 1)).ascii('H');
        } else if (cursorX != UNKNOWN && x > cursorX) {
            (x == cursorX + 1 ? out.csi() : out.csi().number(x - cursorX)).ascii('C');
        } else {
            out.csi().number(x + 1).ascii('G');
        }
        cursorX = x;
        cursorY = y;
    }

    private void encodeRow(Row before, Row after, int y) {
        int length = after.length();
        int x = after.firstDifference(before, 0);
        int blankFrom = x < length ? trailingBlanks(after) : length;
        boolean plain = !after.mayHaveExtras();
        while (x < length) {
            advanceTo(after, x, y);
            if (x >= blankFrom && length - x > SHORTEST_ESCAPE) {
                usePen(PackedStyle.onBlank(pen) == 0 ? pen : 0);
                out.csi().ascii('K');
                return;
            }
            x = plain && after.glyphs[x] < 0x80 ? writeAscii(before, after, x, blankFrom) : writeCell(after, x);
            if (x == length) {
                cursorX = UNKNOWN; // Terminals disagree on where the cursor is while a wrap is pending.
            } else if (after.sameCell(before, x)) {
                x = after.firstDifference(before, x);
            }
        }
    }

    /** Moves the cursor, by writing the cells on the way again where that is shorter. */
    private void advanceTo(Row row, int x, int y) {
        boolean rewrite = y == cursorY && cursorX != UNKNOWN && x > cursorX && x - cursorX <= SHORTEST_ESCAPE;
        for (int at = cursorX; rewrite && at < x; at++) {
            rewrite = row.glyphs[at] < 0x80 && penDraws(row, at);
        }
        if (rewrite) {
            out.ascii(row.glyphs, cursorX, x);
            cursorX = x;
        } else {
            moveTo(x, y);
        }
    }

    /** Writes the changed ASCII cells from {@code from} on that share its style, and returns the column after them. */
    private int writeAscii(Row before, Row after, int from, int limit) {
        int[] glyphs = after.glyphs;
        long[] styles = after.styles;
        long style = styles[from];
        if (!penDraws(after, from)) {
            usePen(style);
        }
        int to = from + 1;
        while (to < limit
                && styles[to] == style
                && glyphs[to] < 0x80
                && (style == pen || glyphs[to] == Row.BLANK)
                && (glyphs[to] != before.glyphs[to] || style != before.styles[to])) {
            to++;
        }
        out.ascii(glyphs, from, to);
        cursorX = to;
        return to;
    }

    private int writeCell(Row row, int x) {
        usePen(row.styles[x], row.extras(x));
        int codePoint = row.glyphs[x] & Row.CODE_POINT;
        boolean cluster = (row.glyphs[x] & Row.CLUSTER) != 0;
        if (cluster) {
            out.text(row.text(x));
        } else {
            out.codePoint(codePoint);
        }
        // Terminals disagree on the width of emoji and may join one to the next: address the next cell outright.
        cursorX = cluster || Graphemes.startsEmojiSequence(codePoint) ? UNKNOWN : x + row.width(x);
        return x + row.width(x);
    }

    private boolean penDraws(Row row, int x) {
        return row.styles[x] == (row.glyphs[x] == Row.BLANK ? PackedStyle.onBlank(pen) : pen)
                && penExtras == null
                && row.extras(x) == null;
    }

    private void usePen(long style) {
        usePen(style, null);
    }

    private void usePen(long style, @Nullable Extras extras) {
        if (extras == null && penExtras == null) {
            SgrWriter.change(pen, style, out);
        } else {
            SgrWriter.change(pen, penExtras, style, extras, out);
            penExtras = extras;
        }
        pen = style;
    }

    /** Counts unstyled blanks only, since not every terminal erases in the background colour. */
    private static int trailingBlanks(Row row) {
        int from = row.length();
        while (from > 0
                && row.glyphs[from - 1] == Row.BLANK
                && row.styles[from - 1] == 0
                && row.extras(from - 1) == null) {
            from--;
        }
        return from;
    }
}
