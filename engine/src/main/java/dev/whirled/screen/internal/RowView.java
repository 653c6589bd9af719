package dev.whirled.screen.internal;

import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.Utf8Buffer;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What can be read of a {@link Row}: in parallel arrays, a glyph and a {@linkplain PackedStyle packed style} for each
 * cell. A glyph is a code point, plus {@link #WIDE} and {@link #CLUSTER} where they apply, or {@link #TAIL}.
 */
public abstract sealed class RowView permits Row {
    public static final int BLANK = ' ';
    /** Set on the left half of a wide character. */
    public static final int WIDE = 1 << 21;
    /** Set where the cell holds more than this first code point. */
    public static final int CLUSTER = 1 << 22;
    /** The right half of a wide character. */
    public static final int TAIL = 1 << 23;

    public static final int CODE_POINT = WIDE - 1;

    static final long[] PLAIN = new long[Cells.MAX_WIDTH];

    final int[] glyphs;
    /** Shared, and so longer than the row and all zeros, until the row gets a style. */
    long[] styles = PLAIN;

    @Nullable
    String @Nullable [] clusters;
    /** Null until a cell has any. */
    @Nullable
    Extras @Nullable [] extras;

    /** False only while every style is plain, which spares reading and clearing them. */
    boolean styled;

    RowView(int[] glyphs) {
        this.glyphs = glyphs;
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

    public boolean looksLike(RowView other) {
        return length() == other.length() && firstDifference(other, 0) == length();
    }

    public boolean sameCell(RowView other, int x) {
        return glyphs[x] == other.glyphs[x]
                && styles[x] == other.styles[x]
                && Objects.equals(extras(x), other.extras(x))
                && ((glyphs[x] & CLUSTER) == 0 || text(x).equals(other.text(x)));
    }

    /** Returns the first column from {@code from} on that differs in a row of the same length, or that length. */
    public int firstDifference(RowView other, int from) {
        int end = length();
        int glyph = Arrays.mismatch(glyphs, from, end, other.glyphs, from, end);
        end = glyph < 0 ? end : from + glyph;
        int style = styled || other.styled ? Arrays.mismatch(styles, from, end, other.styles, from, end) : -1;
        end = style < 0 ? end : from + style;
        boolean anyExtras = extras != null || other.extras != null;
        for (int x = from; (anyExtras || clusters != null) && x < end; x++) {
            if ((anyExtras || (glyphs[x] & CLUSTER) != 0) && !sameCell(other, x)) {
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
}
