package dev.whirled.screen.internal;

import dev.whirled.text.ColorDepth;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.Measure;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A row of cells that can be written. Every change keeps two things true, so that rows that look the same hold the same
 * numbers: a wide character is whole, and a blank has only the style that can be seen. {@link Extras} are added to cells
 * once they are written, and go when they are written again.
 */
public final class Row extends RowView {
    /** Copying is quicker than filling until the JIT has warmed up, which a test run does not wait for. */
    private static final int[] BLANKS = blanks(256);

    private final boolean keepsBlankStyles;
    private int wrapsAt;

    public Row(int length) {
        this(length, false);
    }

    /** With {@code keepsBlankStyles}, makes a row that is meant to become text and must not be part of a screen. */
    public Row(int length, boolean keepsBlankStyles) {
        super(length <= BLANKS.length ? Arrays.copyOf(BLANKS, length) : blanks(length));
        this.keepsBlankStyles = keepsBlankStyles;
    }

    private static int[] blanks(int length) {
        int[] blanks = new int[length];
        Arrays.fill(blanks, BLANK);
        return blanks;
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

    /** Returns all ones for a blank and otherwise zero, without a branch that every space would mislead. */
    static long blankMask(int glyph) {
        return ((glyph ^ BLANK) - 1L) >> (Long.SIZE - 1);
    }

    /** Gives whole characters another style. */
    public void restyle(int from, int to, long style) {
        if (mustWrite(style != 0)) {
            long[] target = styles;
            long hidden = style & ~onBlank(style);
            if (hidden == 0) {
                Arrays.fill(target, from, to, style);
                return;
            }
            for (int x = from; x < to; x++) {
                target[x] = style ^ (hidden & blankMask(glyphs[x]));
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

    /** Writes the first {@code count} of some glyphs, which are whole and fit. Each cluster needs its text next. */
    public void putGlyphs(int x, int[] source, int count, long style) {
        splitAt(x, x + count);
        System.arraycopy(source, 0, glyphs, x, count);
        restyle(x, x + count, style);
    }

    /** Gives its text to a cell that {@link #putGlyphs} marked as a cluster. */
    public void setCluster(int x, String text) {
        clusters()[x] = text;
    }

    /** Writes up to {@code most} characters, while they are one column wide and stand alone. Returns how many. */
    int putNarrow(int x, String text, int from, int most, long style) {
        int[] target = glyphs;
        long[] targetStyles = mustWrite(style != 0) ? styles : null;
        long blank = onBlank(style);
        int count = 0;
        for (; count < most; count++) {
            char c = text.charAt(from + count);
            if (Measure.known(c) != 1) {
                break;
            }
            target[x + count] = c;
            if (targetStyles != null) {
                targetStyles[x + count] = c == BLANK ? blank : style;
            }
        }
        return count;
    }

    /** Completes whole characters that were stored straight in {@link #glyphs} or by {@link #putNarrow}. */
    void mendAround(int from, int to) {
        if (extras != null) {
            Arrays.fill(extras, from, to, null);
        }
        if (from > 0 && (glyphs[from - 1] & WIDE) != 0) {
            blank(from - 1);
        }
        if (to < glyphs.length && glyphs[to] == TAIL) {
            blank(to);
        }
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
