package dev.whirled.screen.internal;

import dev.whirled.text.ColorDepth;
import dev.whirled.text.internal.Extras;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.PackedStyle;
import dev.whirled.text.internal.Utf8Buffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of cells in parallel arrays: a glyph and a {@linkplain PackedStyle packed style} for each.
 *
 * <p>A glyph is a code point, plus {@link #WIDE} and {@link #CLUSTER} where they apply, or {@link #TAIL}. Every change
 * keeps two things true, so that rows that look the same hold the same numbers: a wide character is whole, and a blank
 * has only the style that can be seen. {@link Extras} are added to cells once they are written, and go when they are
 * written again.
 */
public final class Row {
    public static final int BLANK = ' ';
    /** Set on the left half of a wide character. */
    public static final int WIDE = 1 << 21;
    /** Set where the cell holds more than this first code point. */
    public static final int CLUSTER = 1 << 22;
    /** The right half of a wide character. */
    public static final int TAIL = 1 << 23;

    public static final int CODE_POINT = WIDE - 1;

    /** Copying is quicker than filling until the JIT has warmed up, which a test run does not wait for. */
    private static final int[] BLANKS = blanks(256);

    private static final long[] PLAIN = new long[Cells.MAX_WIDTH];

    final int[] glyphs;
    /** Shared, and so longer than the row and all zeros, until the row gets a style. */
    long[] styles = PLAIN;

    private final boolean keepsBlankStyles;
    private @Nullable String @Nullable [] clusters;
    /** Null until a cell has any. */
    private @Nullable Extras @Nullable [] extras;

    private int wrapsAt;
    /** False only while every style is plain, which spares reading and clearing them. */
    private boolean styled;

    public Row(int length) {
        this(length, false);
    }

    /** With {@code keepsBlankStyles}, makes a row that is meant to become text and must not be part of a screen. */
    public Row(int length, boolean keepsBlankStyles) {
        this.glyphs = length <= BLANKS.length ? Arrays.copyOf(BLANKS, length) : blanks(length);

        this.keepsBlankStyles = keepsBlankStyles;
    }

    private static int[] blanks(int length) {
        int[] blanks = new int[length];
        Arrays.fill(blanks, BLANK);
        return blanks;
    }

    public int length() {
        return glyphs.length;
    }

    public int glyph(int x) {
        return glyphs[x];
    }

    public long style(int x) {
        return styles[x];
    }

    public @Nullable Extras extras(int x) {
        return extras == null ? null : extras[x];
    }

    /** Returns false if the row is known to have no extras. */
    public boolean mayHaveExtras() {
        return extras != null;
    }

    /** Gives whole characters, which have their style already, other extras. */
    public void decorate(int from, int to, @Nullable Extras added) {
        for (int x = from; x < to && (added != null || extras != null); x++) {
            ownExtras()[x] = Extras.seenWith(styles[x], added);
        }
    }

    /** Returns the column after the text that a terminal carried on in the next row, or 0. It is not compared. */
    public int wrapsAt() {
        return wrapsAt;
    }

    public void wrapAt(int column) {
        wrapsAt = column;
    }

    /** Returns 1 or 2, or 0 for the right half of a wide character. */
    public int width(int x) {
        return glyphs[x] == TAIL ? 0 : (glyphs[x] & WIDE) != 0 ? 2 : 1;
    }

    public String text(int x) {
        if ((glyphs[x] & CLUSTER) != 0) {
            return Objects.requireNonNull(Objects.requireNonNull(clusters)[x]);
        }
        return glyphs[x] == TAIL ? "" : Character.toString(glyphs[x] & CODE_POINT);
    }

    public StringBuilder appendText(int from, int to, StringBuilder out) {
        for (int x = from; x < to; x++) {
            if (glyphs[x] < CLUSTER) {
                out.appendCodePoint(glyphs[x] & CODE_POINT);
            } else {
                out.append(text(x));
            }
        }
        return out;
    }

    /** Writes the row's text if each cell is one {@linkplain Graphemes#isSimple simple} character, and tells whether. */
    public boolean writeIfSimple(Utf8Buffer out) {
        return out.allSimple(glyphs);
    }

    /** Returns false if the row is known to have no style. */
    public boolean mayBeStyled() {
        return styled || extras != null;
    }

    /** Returns the first column after {@code from} that has another style or other extras, or the row's length. */
    public int endOfRun(int from) {
        if (extras == null) {
            return endOfStyle(from, styles[from]);
        }
        int x = from + 1;
        while (x < length() && styles[x] == styles[from] && Objects.equals(extras[x], extras[from])) {
            x++;
        }
        return x;
    }

    /** Returns the first column from {@code from} on that has another style, or the row's length. */
    public int endOfStyle(int from, long style) {
        int x = from;
        while (x < length() && styles[x] == style) {
            x++;
        }
        return x;
    }

    /** Gives whole characters another style. */
    public void restyle(int from, int to, long style) {
        if (mustWrite(style != 0)) {
            long blank = onBlank(style);
            for (int x = from; x < to; x++) {
                styles[x] = glyphs[x] == BLANK ? blank : style;
            }
        }
    }

    /** Blanks the columns from {@code from} up to {@code to}. */
    public void erase(int from, int to, long style) {
        repeat(from, to, BLANK, style);
    }

    /** Fills columns with a code point that is one column wide. */
    public void repeat(int from, int to, int codePoint, long style) {
        if (from < to) {
            splitAt(from, to);
            Arrays.fill(glyphs, from, to, codePoint);
            if (mustWrite(style != 0)) {
                Arrays.fill(styles, from, to, codePoint == BLANK ? onBlank(style) : style);
                styled = style != 0 || to - from < length();
            }
        }
    }

    /** Sets a cell to one code point of the given width, 1 or 2, which must fit. */
    public void put(int x, int codePoint, int width, long style) {
        splitAt(x, x + width);
        glyphs[x] = width == 2 ? codePoint | WIDE : codePoint;
        if (width == 2) {
            glyphs[x + 1] = TAIL;
        }
        if (mustWrite(style != 0)) {
            styles[x] = codePoint == BLANK ? onBlank(style) : style;
            styles[x + width - 1] = styles[x];
        }
    }

    /** Sets a cell to the characters from {@code start} up to {@code end}, which must be one cell and fit. */
    public void put(int x, CharSequence text, int start, int end, int width, long style) {
        int first = Character.codePointAt(text, start);
        if (end - start == Character.charCount(first)) {
            put(x, first, width, style);
            return;
        }
        int kept = Math.min(end, start + Graphemes.MAX_CELL_LENGTH);
        kept -= Character.isHighSurrogate(text.charAt(kept - 1)) ? 1 : 0;
        put(x, first | CLUSTER, width, style);
        clusters()[x] = text.subSequence(start, kept).toString();
    }

    /** Writes printable ASCII, all of which must fit. */
    public void putAscii(int x, String text, int start, int end, long style) {
        splitAt(x, x + end - start);
        for (int i = start; i < end; i++) {
            glyphs[x + i - start] = text.charAt(i);
        }
        restyle(x, x + end - start, style);
    }

    /** Writes printable ASCII bytes, all of which must fit. */
    public void putAscii(int x, byte[] text, int start, int end, long style) {
        int count = end - start;
        splitAt(x, x + count);
        for (int i = 0; i < count; i++) {
            glyphs[x + i] = text[start + i];
        }
        restyle(x, x + count, style);
    }

    /** Writes the first {@code count} of some glyphs, which are whole characters, no clusters, and fit. */
    public void putGlyphs(int x, int[] source, int count, long style) {
        splitAt(x, x + count);
        System.arraycopy(source, 0, glyphs, x, count);
        restyle(x, x + count, style);
    }

    /** Copies cells from another row. A wide character that is cut leaves a blank in its style. */
    public void copy(Row source, int from, int to, int count) {
        if (count == 0) {
            return;
        }
        splitAt(to, to + count);

        System.arraycopy(source.glyphs, from, glyphs, to, count);
        if (mustWrite(source.styled)) {
            System.arraycopy(source.styles, from, styles, to, count);
        }
        if (source.clusters != null) {
            System.arraycopy(source.clusters, from, clusters(), to, count);
        }
        if (source.extras != null) {
            System.arraycopy(source.extras, from, ownExtras(), to, count);
        }
        if (glyphs[to] == TAIL) {
            blank(to);
        }
        if ((glyphs[to + count - 1] & WIDE) != 0) {
            blank(to + count - 1);
        }
    }

    public Row copy() {
        Row copy = new Row(length());
        copy.copy(this, 0, 0, length());
        copy.wrapsAt = wrapsAt;
        return copy;
    }

    /** Replaces the colours that a terminal lacks. */
    public void reduce(ColorDepth depth) {
        long original = 0;
        long reduced = 0;
        for (int x = 0; styled && x < length(); x++) {
            if (styles[x] != original) {
                original = styles[x];
                reduced = PackedStyle.reduce(original, depth);
            }
            styles[x] = reduced;
        }
        for (int x = 0; extras != null && x < length(); x++) {
            extras[x] = Extras.reduce(extras[x], depth);
        }
    }

    public boolean looksLike(Row other) {
        return length() == other.length() && firstDifference(other, 0) == length();
    }

    public boolean sameCell(Row other, int x) {
        return glyphs[x] == other.glyphs[x]
                && styles[x] == other.styles[x]
                && Objects.equals(extras(x), other.extras(x))
                && ((glyphs[x] & CLUSTER) == 0 || text(x).equals(other.text(x)));
    }

    /** Returns the first column from {@code from} on that differs in a row of the same length, or that length. */
    public int firstDifference(Row other, int from) {
        int end = length();
        int glyph = Arrays.mismatch(glyphs, from, end, other.glyphs, from, end);
        end = glyph < 0 ? end : from + glyph;
        int style = styled || other.styled ? Arrays.mismatch(styles, from, end, other.styles, from, end) : -1;
        end = style < 0 ? end : from + style;
        for (int x = from; (clusters != null || extras != null || other.extras != null) && x < end; x++) {
            if (!sameCell(other, x)) {
                return x;
            }
        }
        return end;
    }

    public int contentHash() {
        int hash = Arrays.hashCode(glyphs);
        for (int x = 0; styled && x < length(); x++) {
            hash += Long.hashCode(styles[x]) * (2 * x + 1);
        }
        return hash;
    }

    /** Tells whether styles must be written to be there, and if so gives the row styles of its own. */
    private boolean mustWrite(boolean anyStyle) {
        if (!styled && anyStyle) {
            styles = styles == PLAIN ? new long[length()] : styles;
            styled = true;
        }
        return styled;
    }

    /** Readies a range to be overwritten: drops its extras, and blanks a wide character that straddles either end. */
    private void splitAt(int from, int to) {
        if (extras != null && to - from == length()) {
            extras = null;
        } else if (extras != null) {
            Arrays.fill(extras, from, to, null);
        }
        if (glyphs[from] == TAIL) {
            blank(from - 1);
            blank(from);
        }
        if (to < glyphs.length && glyphs[to] == TAIL) {
            blank(to - 1);
            blank(to);
        }
    }

    private void blank(int x) {
        glyphs[x] = BLANK;
        if (styled) {
            styles[x] = onBlank(styles[x]);
        }
    }

    private long onBlank(long style) {
        return keepsBlankStyles ? style : PackedStyle.onBlank(style);
    }

    private @Nullable Extras[] ownExtras() {
        if (extras == null) {
            extras = new Extras[length()];
        }
        return extras;
    }

    private @Nullable String[] clusters() {
        if (clusters == null) {
            clusters = new String[length()];
        }
        return clusters;
    }
}
