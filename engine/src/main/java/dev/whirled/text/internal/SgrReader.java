package dev.whirled.text.internal;

/** Applies the parameters of a style sequence, {@code CSI ... m}, to a packed style. */
public final class SgrReader {
    /** Parameters past this many are ignored. */
    public static final int MAX_PARAMETERS = 64;

    private static final int INVALID = -1;

    private SgrReader() {}

    /** Applies parameters written as digits, colons and semicolons. */
    public static long apply(long style, CharSequence text, int start, int end) {
        int[] values = new int[Math.min(MAX_PARAMETERS, end - start + 1)];
        long afterColon = 0;
        int last = 0;
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            if (c <= '9') {
                values[last] = Math.min(0xffff, 10 * values[last] + c - '0');
            } else if (last + 1 == values.length) {
                break;
            } else {
                last++;
                afterColon |= c == ':' ? 1L << last : 0;
            }
        }
        return apply(style, values, last + 1, afterColon);
    }

    /** Applies {@code count} values, an omitted one being 0. Bit i of {@code afterColon} marks a sub-parameter. */
    public static long apply(long style, int[] values, int count, long afterColon) {
        long result = count == 0 ? 0 : style;
        for (int at = 0, next; at < count; at = next) {
            next = at + 1;
            while (next < count && (afterColon & (1L << next)) != 0) {
                next++;
            }
            int code = values[at];
            if (code == 38 || code == 48 || code == 58) {
                if (next == at + 1 && next < count) {
                    next = Math.min(count, at + (values[next] == 2 ? 5 : values[next] == 5 ? 3 : 2));
                }
                int color = extendedColor(values, at + 1, next);
                if (color != INVALID && code != 58) {
                    result = code == 38
                            ? PackedStyle.withForeground(result, color)
                            : PackedStyle.withBackground(result, color);
                }
            } else {
                boolean underlineOff = code == 4 && next > at + 1 && values[at + 1] == 0;
                result = applyOne(result, underlineOff ? 24 : code);
            }
        }
        return result;
    }

    private static int extendedColor(int[] values, int from, int to) {
        if (to - from >= 2 && values[from] == 5) {
            return values[from + 1] > 255 ? INVALID : PackedStyle.INDEXED | values[from + 1];
        } else if (to - from >= 4 && values[from] == 2) {
            int red = to - from > 4 ? from + 2 : from + 1; // The long form has a colour space first.
            return (values[red] | values[red + 1] | values[red + 2]) > 255
                    ? INVALID
                    : PackedStyle.RGB | (values[red] << 16) | (values[red + 1] << 8) | values[red + 2];
        }
        return INVALID;
    }

    private static long applyOne(long style, int code) {
        int named = PackedStyle.INDEXED | (code % 10 + (code >= 90 ? 8 : 0));
        if (code % 10 < 8 && (code / 10 == 3 || code / 10 == 9)) {
            return PackedStyle.withForeground(style, named);
        } else if (code % 10 < 8 && (code / 10 == 4 || code / 10 == 10)) {
            return PackedStyle.withBackground(style, named);
        }
        return switch (code) {
            case 0 -> 0;
            case 1, 2, 3, 4, 5, 7, 8, 9 -> style | attribute(code);
            case 21 -> style | PackedStyle.UNDERLINE;
            case 22 -> style & ~(PackedStyle.BOLD | PackedStyle.DIM);
            case 23, 24, 25, 27, 28, 29 -> style & ~attribute(code - 20);
            case 39 -> style & ~PackedStyle.FOREGROUND;
            case 49 -> style & ~PackedStyle.BACKGROUND;
            default -> style;
        };
    }

    /** Returns the bit that the codes 1 to 5 and 7 to 9 turn on. */
    static long attribute(int code) {
        return PackedStyle.BOLD << (code < 6 ? code - 1 : code - 2);
    }
}
