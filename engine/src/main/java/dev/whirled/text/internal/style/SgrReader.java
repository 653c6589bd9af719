package dev.whirled.text.internal.style;

import org.jspecify.annotations.Nullable;

/** Holds a style, and applies the parameters of style sequences, {@code CSI ... m}, to it. */
public final class SgrReader {
    /** Parameters past this many are ignored. */
    public static final int MAX_PARAMETERS = 64;

    private static final int INVALID = -1;

    private static final int LAST_UNDERLINE = 5;

    public long style;
    public @Nullable Extras extras;

    /** Applies parameters written as digits, colons and semicolons. */
    public void read(CharSequence text, int start, int end) {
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
        read(values, last + 1, afterColon);
    }

    /** Applies {@code count} values, an omitted one being 0. Bit i of {@code afterColon} marks a sub-parameter. */
    public void read(int[] values, int count, long afterColon) {
        if (count == 0) {
            applyOne(0);
        }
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
                if (color != INVALID && code == 58) {
                    extras = Extras.withUnderlineColor(extras, color);
                } else if (color != INVALID) {
                    style = code == 38
                            ? PackedStyle.withForeground(style, color)
                            : PackedStyle.withBackground(style, color);
                }
            } else if (code == 4 && next > at + 1) {
                style = PackedStyle.withUnderline(style, values[at + 1] > LAST_UNDERLINE ? 1 : values[at + 1]);
            } else {
                applyOne(code);
            }
        }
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

    private void applyOne(int code) {
        style = after(style, code);
        if (extras != null && (code == 0 || code == 59)) {
            extras = Extras.withUnderlineColor(extras, 0);
        }
    }

    private static long after(long style, int code) {
        int named = PackedStyle.INDEXED | (code % 10 + (code >= 90 ? 8 : 0));
        if (code % 10 < 8 && (code / 10 == 3 || code / 10 == 9)) {
            return PackedStyle.withForeground(style, named);
        } else if (code % 10 < 8 && (code / 10 == 4 || code / 10 == 10)) {
            return PackedStyle.withBackground(style, named);
        }
        return switch (code) {
            case 0 -> style & PackedStyle.PROTECTED;
            case 1, 2, 3, 5, 7, 8, 9 -> style | attribute(code);
            case 4 -> PackedStyle.withUnderline(style, 1);
            case 21 -> PackedStyle.withUnderline(style, 2);
            case 24 -> PackedStyle.withUnderline(style, 0);
            case 22 -> style & ~(PackedStyle.BOLD | PackedStyle.DIM);
            case 23, 25, 27, 28, 29 -> style & ~attribute(code - 20);
            case 39 -> style & ~PackedStyle.FOREGROUND;
            case 49 -> style & ~PackedStyle.BACKGROUND;
            case 53 -> style | PackedStyle.OVERLINE;
            case 55 -> style & ~PackedStyle.OVERLINE;
            default -> style;
        };
    }

    /** Returns the bit that the codes 1 to 5 and 7 to 9 turn on. */
    static long attribute(int code) {
        return PackedStyle.BOLD << (code < 6 ? code - 1 : code - 2);
    }
}
