package dev.whirled.text.internal.style;

import dev.whirled.text.Color;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.Style;
import org.jspecify.annotations.Nullable;

/**
 * A style in one {@code long}: 25 bits of text colour, 25 of background, 12 of attributes. Zero is the plain style. A
 * colour code is 0 for the default, {@link #INDEXED} plus a palette index, or {@link #RGB} plus 24 bits. A link and an
 * underline's colour travel beside it, as {@link Extras}.
 */
public final class PackedStyle {
    public static final int INDEXED = 1 << 8;
    public static final int RGB = 1 << 24;

    private static final int COLOR_BITS = 25;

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
    public static final long OVERLINE = BOLD << 8;
    /** Zero for a single line, and without {@link #UNDERLINE}. */
    public static final long UNDERLINE_KIND = 7 * (BOLD << 9);
    /** All that must be cleared to take an underline away. */
    public static final long ANY_UNDERLINE = UNDERLINE | UNDERLINE_KIND;

    public static final long ATTRIBUTES = 0xfffL * BOLD;
    /** Marks a cell that an emulator's selective erase spares. It never reaches a screen. */
    public static final long PROTECTED = BOLD << 12;

    private static final long SHOWS_ON_BLANK = ANY_UNDERLINE | INVERSE | STRIKETHROUGH | OVERLINE;
    private static final int KIND_SHIFT = 2 * COLOR_BITS + 9;

    private PackedStyle() {}

    /** Returns all of a style but its {@link #extras}. */
    public static long pack(Style style) {
        return StyleAccess.get().packedOf(style);
    }

    public static @Nullable Extras extras(Style style) {
        return StyleAccess.get().extrasOf(style);
    }

    public static Style unpack(long packed) {
        return unpack(packed, null);
    }

    public static Style unpack(long packed, @Nullable Extras extras) {
        Style plain = Style.NONE; // Loading the class installs the access.
        return packed == 0 && extras == null ? plain : StyleAccess.get().create(packed, extras);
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

    /** Returns the underline as its escape numbers it: 0 for none, then single, double, curly, dotted and dashed. */
    public static int underline(long packed) {
        return (packed & UNDERLINE) == 0 ? 0 : 1 + (int) ((packed & UNDERLINE_KIND) >>> KIND_SHIFT);
    }

    public static long withUnderline(long packed, int kind) {
        return (packed & ~ANY_UNDERLINE) | (kind == 0 ? 0 : UNDERLINE | ((kind - 1L) << KIND_SHIFT));
    }

    /** Returns the bits that {@code upper} decides when it is laid over another style. */
    public static long coverage(long upper) {
        return upper
                | ((upper & FOREGROUND) != 0 ? FOREGROUND : 0)
                | ((upper & BACKGROUND) != 0 ? BACKGROUND : 0)
                | ((upper & UNDERLINE) != 0 ? UNDERLINE_KIND : 0);
    }

    public static long layer(long lower, long upper) {
        return (lower & ~coverage(upper)) | upper;
    }

    /** Returns what can be seen of a style on a blank cell. */
    public static long onBlank(long packed) {
        return packed & (BACKGROUND | PROTECTED | ((packed & SHOWS_ON_BLANK) == 0 ? 0 : FOREGROUND | SHOWS_ON_BLANK));
    }

    /** Replaces the colours that a terminal lacks by the nearest ones it has. Below 256, underlines are single. */
    public static long reduce(long packed, ColorDepth depth) {
        if (depth == ColorDepth.TRUE_COLOR) {
            return packed;
        }
        long lined = depth == ColorDepth.ANSI_256 ? packed : packed & ~UNDERLINE_KIND;
        return withBackground(
                withForeground(lined, reduceColor(foreground(packed), depth)), reduceColor(background(packed), depth));
    }

    static int reduceColor(int code, ColorDepth depth) {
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
