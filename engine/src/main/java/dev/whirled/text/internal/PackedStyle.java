package dev.whirled.text.internal;

import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.Style;

/**
 * A style in one {@code long}: 26 bits of text colour, 26 of background, 8 of attributes. Zero is the plain style. A
 * colour code is 0 for the default, {@link #INDEXED} plus a palette index, or {@link #RGB} plus 24 bits.
 */
public final class PackedStyle {
    public static final int INDEXED = 1 << 24;
    public static final int RGB = 2 << 24;

    private static final int COLOR_BITS = 26;

    public static final long FOREGROUND = (1L << COLOR_BITS) - 1;
    public static final long BACKGROUND = FOREGROUND << COLOR_BITS;
    public static final long BOLD = 1L << (2 * COLOR_BITS);
    public static final long DIM = BOLD << 1;
    public static final long ITALIC = BOLD << 2;
    public static final long UNDERLINE = BOLD << 3;
    public static final long BLINK = BOLD << 4;
    public static final long INVERSE = BOLD << 5;
    public static final long HIDDEN = BOLD << 6;
    public static final long STRIKETHROUGH = BOLD << 7;
    public static final long ATTRIBUTES = 0xffL * BOLD;

    private static final long SHOWS_ON_BLANK = UNDERLINE | INVERSE | STRIKETHROUGH;
    private static final Attribute[] IN_BIT_ORDER = Attribute.values();

    private PackedStyle() {}

    public static long pack(Style style) {
        long packed = withBackground(code(style.color()), code(style.background()));
        for (int i = 0; i < IN_BIT_ORDER.length; i++) {
            packed |= style.has(IN_BIT_ORDER[i]) ? BOLD << i : 0;
        }
        return packed;
    }

    public static Style unpack(long packed) {
        if (packed == 0) {
            return Style.NONE;
        }
        Style style = Style.NONE.color(color(foreground(packed))).background(color(background(packed)));
        for (int i = 0; i < IN_BIT_ORDER.length; i++) {
            style = (packed & (BOLD << i)) != 0 ? style.with(IN_BIT_ORDER[i]) : style;
        }
        return style;
    }

    public static int code(Color color) {
        if (color.index() >= 0) {
            return INDEXED | color.index();
        }
        return color.rgb() < 0 ? 0 : RGB | color.rgb();
    }

    public static Color color(int code) {
        if (code >= RGB) {
            return Color.rgb((code >> 16) & 0xff, (code >> 8) & 0xff, code & 0xff);
        }
        return code == 0 ? Color.DEFAULT : Color.indexed(code & 0xff);
    }

    public static int foreground(long packed) {
        return (int) (packed & FOREGROUND);
    }

    public static int background(long packed) {
        return (int) ((packed & BACKGROUND) >>> COLOR_BITS);
    }

    public static long withForeground(long packed, int code) {
        return (packed & ~FOREGROUND) | code;
    }

    public static long withBackground(long packed, int code) {
        return (packed & ~BACKGROUND) | ((long) code << COLOR_BITS);
    }

    /** Returns the bits that {@code upper} decides when it is laid over another style. */
    public static long coverage(long upper) {
        return upper | ((upper & FOREGROUND) != 0 ? FOREGROUND : 0) | ((upper & BACKGROUND) != 0 ? BACKGROUND : 0);
    }

    public static long layer(long lower, long upper) {
        return (lower & ~coverage(upper)) | upper;
    }

    /** Returns what can be seen of a style on a blank cell. */
    public static long onBlank(long packed) {
        return packed & ((packed & SHOWS_ON_BLANK) == 0 ? BACKGROUND : BACKGROUND | FOREGROUND | SHOWS_ON_BLANK);
    }

    /** Replaces the colours that a terminal lacks by the nearest ones it has. */
    public static long reduce(long packed, ColorDepth depth) {
        if (depth == ColorDepth.TRUE_COLOR) {
            return packed;
        }
        return withBackground(
                withForeground(packed, reduceColor(foreground(packed), depth)), reduceColor(background(packed), depth));
    }

    private static int reduceColor(int code, ColorDepth depth) {
        if (depth == ColorDepth.NONE) {
            return 0;
        } else if (depth == ColorDepth.ANSI_256) {
            return code >= RGB ? INDEXED | Palette.nearestIndexed(code - RGB) : code;
        }
        return code < INDEXED + 16
                ? code
                : INDEXED | Palette.nearestNamed(color(code).rgb());
    }
}
