package dev.whirled.text.internal;

/**
 * Measures lines at one look-up for each character. Nearly all characters <i>stand alone</i>: they are a whole cell and
 * a whole cluster unless one that does not stand alone comes next. Only there are the rules of {@link Graphemes} and
 * {@link GraphemeBreaks} asked.
 */
public final class Measure {
    /** What {@link #line} returns for text with a control character. */
    public static final int NOT_A_LINE = -1;

    private static final byte DEPENDS = -1;
    private static final char JOINER = 0x200d;

    /** For each {@code char}, its width or DEPENDS; 0 until it is first met. Racing threads write the same values. */
    private static final byte[] WIDTHS = new byte[Character.MAX_VALUE + 1];

    static {
        for (int c = ' '; c <= '~'; c++) {
            WIDTHS[c] = 1;
        }
    }

    private Measure() {}

    /** Returns the width of a {@code char} that is known to stand alone. Below 1, ask {@link #alone}. */
    public static int known(char c) {
        return WIDTHS[c];
    }

    /** Returns the width of a code point that stands alone, and 0 for any other. */
    public static int alone(int codePoint) {
        if (codePoint > Character.MAX_VALUE) {
            return lookUp(codePoint);
        }
        int width = WIDTHS[codePoint];
        if (width == 0) {
            width = lookUp(codePoint);
            WIDTHS[codePoint] = width == 0 ? DEPENDS : (byte) width;
        }
        return Math.max(0, width);
    }

    /** Tells that a cell surely ends between two {@code char}s. */
    public static boolean areApart(char before, char after) {
        return alone(after) > 0 && before != JOINER;
    }

    /** Returns the columns that text takes, or {@link #NOT_A_LINE}. Line feeds and tabs are control characters. */
    public static int line(String text) {
        int narrow = 0;
        while (narrow < text.length() && WIDTHS[text.charAt(narrow)] == 1) {
            narrow++;
        }
        if (narrow == text.length()) {
            return narrow;
        }
        int from = Math.max(0, narrow - 1); // What follows may belong in the last cell.
        int rest = cells(text, from, text.length(), true);
        return rest == NOT_A_LINE ? rest : from + rest;
    }

    /** Returns the columns that part of a line takes. */
    public static int width(String text, int from, int to) {
        return cells(text, from, to, false);
    }

    /** Finds the most whole clusters that fit in so many columns. Read the result with {@link #endOf}, {@link #widthOf}. */
    public static long fit(String text, int from, int to, int room) {
        int width = 0;
        int at = from;
        int settled = from;
        while (at < to) {
            int columns = WIDTHS[text.charAt(at)];
            int next = at + 1;
            if (columns < 1) {
                int codePoint = text.codePointAt(at);
                columns = alone(codePoint);
                next = at + Character.charCount(codePoint);
                if (columns == 0) {
                    if (at > settled) {
                        int base = text.codePointBefore(at);
                        at -= Character.charCount(base);
                        width -= alone(base);
                    }
                    next = Math.min(to, GraphemeBreaks.end(text, at));
                    columns = Graphemes.width(text, at, next);
                    settled = next;
                }
            }
            if (columns > room - width) {
                break;
            }
            width += columns;
            at = next;
        }
        return (long) width << Integer.SIZE | at;
    }

    /** Returns the index at which a {@link #fit} ends. */
    public static int endOf(long fit) {
        return (int) fit;
    }

    /** Returns the columns that a {@link #fit} takes. */
    public static int widthOf(long fit) {
        return (int) (fit >> Integer.SIZE);
    }

    /** Returns the first place between clusters with at least so many columns before it, or the line's end. */
    public static int firstAt(String line, int column) {
        int before = column <= 0 ? 0 : endOf(fit(line, 0, line.length(), column - 1));
        return column <= 0 || before == line.length() ? before : GraphemeBreaks.end(line, before);
    }

    private static int cells(String text, int from, int to, boolean refuseControls) {
        int width = 0;
        int settled = from;
        int at = from;
        while (true) {
            for (int columns; at < to && (columns = WIDTHS[text.charAt(at)]) > 0; at++) {
                width += columns;
            }
            if (at >= to) {
                return width;
            }
            int codePoint = text.codePointAt(at);
            int columns = alone(codePoint);
            if (columns > 0) {
                width += columns;
                at += Character.charCount(codePoint);
            } else if (refuseControls && Graphemes.isControl(codePoint)) {
                return NOT_A_LINE;
            } else {
                if (at > settled) {
                    int base = text.codePointBefore(at);
                    at -= Character.charCount(base);
                    width -= alone(base);
                }
                settled = Math.min(to, Graphemes.cellEnd(text, at));
                width += Graphemes.cellWidth(text, at, settled);
                at = settled;
            }
        }
    }

    private static int lookUp(int codePoint) {
        if (Graphemes.isSimple(codePoint)) {
            return 1;
        } else if (Graphemes.isControl(codePoint)) {
            return 0;
        }
        int kind = UnicodeTable.of(codePoint) & UnicodeTable.BREAK_CLASS;
        return kind == UnicodeTable.OTHER || kind == UnicodeTable.HANGUL_SYLLABLE ? Graphemes.width(codePoint) : 0;
    }
}
