package dev.whirled.screen.internal;

import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.Utf8Buffer;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.SgrWriter;
import org.jspecify.annotations.Nullable;

/** Writes the bytes that change a terminal from one grid of cells to the next. Each frame ends in the plain style. */
public final class DiffEncoder {
    private static final int UNKNOWN = -1;
    /** The length of the shortest escape that moves the cursor or erases a line. */
    private static final int SHORTEST_ESCAPE = 3;

    private final Utf8Buffer out;
    private final boolean scrolls;
    private Row blank = new Row(1);
    private int cursorX = UNKNOWN;
    private int cursorY = UNKNOWN;
    private long pen;
    private @Nullable Extras penExtras;

    /** Marks a stream to a terminal that cannot insert or delete lines. */
    public interface Unscrollable {}

    public DiffEncoder(Utf8Buffer out, boolean scrolls) {
        this.out = out;
        this.scrolls = scrolls;
    }

    /** Blanks a terminal in an unknown state. */
    public void clear() {
        out.csi().ascii("0m").csi().ascii('H').csi().ascii("2J");
        cursorX = 0;
        cursorY = 0;
    }

    /** Writes a frame. Where it scrolls the terminal, it scrolls {@code before} too. */
    public void encode(Cells before, Cells after) {
        blank = blank.length() == after.width() ? blank : new Row(after.width());
        RowMoves moves = new RowMoves(before, after, blank);
        int movedUpTo = 0;
        for (int y = 0; y < after.height(); y++) {
            int x = after.row(y).firstDifference(before.row(y), 0);
            RowMoves.Move move = scrolls && x < after.width() && y >= movedUpTo ? moves.find(y, x) : null;
            if (move != null) {
                scroll(move);
                before.scroll(y, move.bottom(), move.up());
                movedUpTo = move.bottom();
                x = after.row(y).firstDifference(before.row(y), 0);
            }
            encodeRow(before.row(y), after.row(y), x, y);
        }
        usePen(0);
    }

    /**
     * Deletes lines at one end and inserts as many at the other. Unlike a scrolling region, that sets no mode that a
     * killed program would leave behind, adds nothing to the scrollback, and works on the Linux console.
     */
    private void scroll(RowMoves.Move move) {
        int count = Math.abs(move.up());
        usePen(0);
        moveTo(0, move.up() > 0 ? move.top() : move.bottom() - count);
        out.csi().number(count).ascii('M');
        moveTo(0, move.up() > 0 ? move.bottom() - count : move.top());
        out.csi().number(count).ascii('L');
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

    private void encodeRow(Row before, Row after, int from, int y) {
        int length = after.length();
        int x = from;
        int blankFrom = x < length ? trailingBlanks(after) : length;
        boolean plain = !after.mayHaveExtras() && !before.mayHaveExtras();
        while (x < length) {
            advanceTo(after, x, y);
            if (x >= blankFrom && length - x > SHORTEST_ESCAPE) {
                usePen(PackedStyle.onBlank(pen) == 0 ? pen : 0);
                out.csi().ascii('K');
                return;
            }
            if (!plain || GlyphBytes.of(after.glyphs[x]) < 0) {
                x = writeCell(after, x);
            } else if (isLetter(after.glyphs[x]) && penExtras == null) {
                x = writeWord(before, after, x);
            } else {
                x = writeRun(before, after, x, x < blankFrom ? blankFrom : length);
            }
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
            while (cursorX < x) {
                out.ascii(row.glyphs[cursorX++]);
            }
        } else {
            moveTo(x, y);
        }
    }

    /** Tells whether a glyph is its own byte, and shows all of its style. */
    private static boolean isLetter(int glyph) {
        return glyph > Row.BLANK && glyph < 0x80;
    }

    /** Writes changed {@linkplain #isLetter letters}, whatever their styles, and returns the column after them. */
    private int writeWord(Row before, Row after, int from) {
        int[] glyphs = after.glyphs;
        long[] styles = after.styles;
        int[] oldGlyphs = before.glyphs;
        int x = from;
        do {
            long style = styles[x];
            SgrWriter.change(pen, style, out);
            pen = style;
            byte[] bytes = out.withRoomFor(glyphs.length);
            int offset = out.size() - x;
            do {
                bytes[offset + x] = (byte) glyphs[x];
                x++;
            } while (x < glyphs.length && styles[x] == style && isLetter(glyphs[x]) && glyphs[x] != oldGlyphs[x]);
            out.setSize(offset + x);
        } while (x < glyphs.length
                && isLetter(glyphs[x])
                && (glyphs[x] != oldGlyphs[x] || styles[x] != before.styles[x]));
        cursorX = x;
        return x;
    }

    /**
     * Writes the changed cells from {@code from} on that one pen draws, and short unchanged stretches between them.
     * Returns the column after them.
     */
    private int writeRun(Row before, Row after, int from, int limit) {
        if (!penDraws(after, from)) {
            usePen(after.styles[from]);
        }
        int[] glyphs = after.glyphs;
        long[] styles = after.styles;
        int[] oldGlyphs = before.glyphs;
        long[] oldStyles = before.styles;
        long style = pen;
        long hiddenOnBlank = style & ~PackedStyle.onBlank(style);
        byte[] bytes = out.withRoomFor(3 * (limit - from) + 4);
        int size = out.size();
        int sameBytes = 0;
        int end = from;
        for (int x = from; x < limit; x++) {
            int glyph = glyphs[x];
            int code = GlyphBytes.of(glyph);
            if (code < 0 || styles[x] != (style ^ (hiddenOnBlank & Row.blankMask(glyph)))) {
                break;
            }
            GlyphBytes.store(code, bytes, size);
            size += GlyphBytes.length(code);
            if (glyph != oldGlyphs[x] || styles[x] != oldStyles[x]) {
                sameBytes = 0;
                end = x + 1;
            } else if ((sameBytes += GlyphBytes.length(code)) > SHORTEST_ESCAPE) {
                break;
            }
        }
        out.setSize(size - sameBytes);
        cursorX = end < limit && glyphs[end] == Row.TAIL ? end + 1 : end;
        return cursorX;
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
