package dev.whirled.text.internal;

import static dev.whirled.text.internal.UnicodeTable.BREAK_CLASS;

/**
 * Cuts text into screen cells and measures them.
 *
 * <p>A cell holds one grapheme cluster, with one exception that keeps columns where terminals put them: each part of a
 * cluster that advances the cursor by itself, such as a Thai or Indic spacing vowel, has a cell of its own. {@link
 * GraphemeBreaks} finds whole clusters.
 */
public final class Graphemes {
    /** Marks past this many {@code char}s in one cell are dropped, which bounds a screen's memory. */
    public static final int MAX_CELL_LENGTH = 32;

    private static final int JOINER = 0x200d;
    private static final int EMOJI_SELECTOR = 0xfe0f;

    private Graphemes() {}

    /** Tells, without the table, that a character is printable, one column wide and never joins the one before. */
    public static boolean isSimple(int c) {
        return (c >= 0x20 && c < 0x7f) || (c >= 0xa0 && c < 0x300) || (c >= 0x2500 && c < 0x25a0);
    }

    /** Tells whether a code point must stay off screens: a control, an invisible format mark or half a pair. */
    public static boolean isControl(int codePoint) {
        return !isSimple(codePoint)
                && (codePoint < 0xa0 || (UnicodeTable.of(codePoint) & BREAK_CLASS) == UnicodeTable.CONTROL);
    }

    /** Returns the columns that a code point takes alone: 0, 1 or 2. */
    public static int width(int codePoint) {
        if (isSimple(codePoint)) {
            return 1;
        }
        int properties = codePoint < 0xa0 ? UnicodeTable.ZERO_WIDTH : UnicodeTable.of(codePoint);
        return (properties & UnicodeTable.ZERO_WIDTH) != 0 ? 0 : (properties & UnicodeTable.WIDE) != 0 ? 2 : 1;
    }

    /**
     * Returns the columns, 1 or 2, of a code point that starts a cell whatever came before it, with one look at the
     * table. Returns 0 for one that needs {@link #joins}, and for a control.
     *
     * @param afterJoiner whether a zero-width joiner may come before, which a pictograph would join
     */
    public static int widthAlone(int codePoint, boolean afterJoiner) {
        int properties = UnicodeTable.of(codePoint);
        int kind = properties & BREAK_CLASS;
        if ((properties & UnicodeTable.ZERO_WIDTH) != 0
                || kind == UnicodeTable.REGIONAL
                || (kind == UnicodeTable.EXTEND && isSkinTone(codePoint))
                || (afterJoiner && (properties & UnicodeTable.PICTOGRAPH) != 0 && !isSimple(codePoint))) {
            return 0;
        }
        return (properties & UnicodeTable.WIDE) != 0 ? 2 : 1;
    }

    /**
     * Returns the columns that {@code wcwidth} gives a code point in the terminals and C libraries in common use. They
     * predate Unicode 16, which made the trigrams, hexagrams, tetragrams and counting rods wide.
     */
    public static int wcwidth(int c) {
        boolean widened = c >= 0x2630
                && (c <= 0x2637
                        || (c >= 0x268a && c <= 0x268f)
                        || (c >= 0x4dc0 && c <= 0x4dff)
                        || (c >= 0x1d300 && c <= 0x1d376));
        return widened ? 1 : width(c);
    }

    /** Returns the columns that part of a line takes. */
    public static int width(CharSequence text, int start, int end) {
        int width = 0;
        for (int at = start, next; at < end; at = next) {
            next = Math.min(end, cellEnd(text, at));
            width += cellWidth(text, at, next);
        }
        return width;
    }

    /** Returns the index after the cell that starts at {@code start}. */
    public static int cellEnd(CharSequence text, int start) {
        int end = start + Character.charCount(Character.codePointAt(text, start));
        while (end < text.length()) {
            int next = Character.codePointAt(text, end);
            if (!joins(text, start, end, next)) {
                break;
            }
            end += Character.charCount(next);
        }
        return end;
    }

    /** Tells whether a code point belongs in the cell that holds {@code start} to {@code end} so far. */
    public static boolean joins(CharSequence text, int start, int end, int next) {
        if (isSimple(next)) {
            return false;
        }
        int first = Character.codePointAt(text, start);
        return joins(first, text.charAt(end - 1), end - start, next) && !isControl(first);
    }

    /** Tells the same of a cell of so many {@code char}s, from its first code point, no control, and its last. */
    public static boolean joins(int first, int last, int length, int next) {
        if (next == JOINER || next == EMOJI_SELECTOR) {
            return true;
        } else if (isSimple(next)) {
            return false;
        }
        int properties = UnicodeTable.of(next);
        if ((properties & UnicodeTable.ZERO_WIDTH) != 0) {
            return (properties & BREAK_CLASS) != UnicodeTable.CONTROL;
        } else if (isRegional(next)) {
            return isRegional(first) && length == 2;
        }
        return (isSkinTone(next) || (last == JOINER && (properties & UnicodeTable.PICTOGRAPH) != 0))
                && has(first, UnicodeTable.PICTOGRAPH);
    }

    /** Returns the columns of one cell: 1 or 2, or 0 for marks with nothing to sit on, which are not drawn. */
    public static int cellWidth(CharSequence text, int start, int end) {
        int first = Character.codePointAt(text, start);
        int width = width(first);
        int second = start + Character.charCount(first);
        for (int at = second; width == 1 && at < Math.min(end, start + MAX_CELL_LENGTH); ) {
            int next = Character.codePointAt(text, at);
            at += Character.charCount(next);
            if (at <= start + MAX_CELL_LENGTH && widens(first, next, at == second + 1)) {
                width = 2;
            }
        }
        return width;
    }

    /** Tells whether a code point that joins a cell, perhaps as its second one, makes it two columns wide. */
    public static boolean widens(int first, int next, boolean isSecond) {
        return next == EMOJI_SELECTOR ? isSecond && has(first, UnicodeTable.EMOJI) : width(next) > 0;
    }

    /** Tells whether a code point that is visible by itself could join a cell that starts with this one. */
    public static boolean startsEmojiSequence(int codePoint) {
        return codePoint >= 0xa9
                && (codePoint <= 0xae || !isSimple(codePoint))
                && (isRegional(codePoint) || has(codePoint, UnicodeTable.PICTOGRAPH));
    }

    private static boolean has(int codePoint, int property) {
        return (UnicodeTable.of(codePoint) & property) != 0;
    }

    private static boolean isRegional(int codePoint) {
        return codePoint >= 0x1f1e6 && codePoint <= 0x1f1ff;
    }

    private static boolean isSkinTone(int codePoint) {
        return codePoint >= 0x1f3fb && codePoint <= 0x1f3ff;
    }
}
