package dev.whirled.text;

import dev.whirled.text.internal.style.Palette;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A terminal colour: the terminal's own, an entry of its 256-colour palette, or 24-bit RGB.
 *
 * <pre>{@code
 * Style.NONE.color(Color.GREEN).background(Color.rgb(16, 32, 16)).apply("peas");
 * }</pre>
 */
public final class Color {
    private static final List<String> NAMES =
            List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
    private static final Color[] PALETTE = new Color[256];

    static {
        for (int index = 0; index < PALETTE.length; index++) {
            PALETTE[index] = new Color(index, Palette.rgb(index));
        }
    }

    /** Whatever the terminal uses when no colour is set. */
    public static final Color DEFAULT = new Color(-1, -1);
    /** Palette entry 0. */
    public static final Color BLACK = PALETTE[0];
    /** Palette entry 1. */
    public static final Color RED = PALETTE[1];
    /** Palette entry 2. */
    public static final Color GREEN = PALETTE[2];
    /** Palette entry 3. */
    public static final Color YELLOW = PALETTE[3];
    /** Palette entry 4. */
    public static final Color BLUE = PALETTE[4];
    /** Palette entry 5. */
    public static final Color MAGENTA = PALETTE[5];
    /** Palette entry 6. */
    public static final Color CYAN = PALETTE[6];
    /** Palette entry 7. */
    public static final Color WHITE = PALETTE[7];
    /** Palette entry 8. */
    public static final Color BRIGHT_BLACK = PALETTE[8];
    /** Palette entry 9. */
    public static final Color BRIGHT_RED = PALETTE[9];
    /** Palette entry 10. */
    public static final Color BRIGHT_GREEN = PALETTE[10];
    /** Palette entry 11. */
    public static final Color BRIGHT_YELLOW = PALETTE[11];
    /** Palette entry 12. */
    public static final Color BRIGHT_BLUE = PALETTE[12];
    /** Palette entry 13. */
    public static final Color BRIGHT_MAGENTA = PALETTE[13];
    /** Palette entry 14. */
    public static final Color BRIGHT_CYAN = PALETTE[14];
    /** Palette entry 15. */
    public static final Color BRIGHT_WHITE = PALETTE[15];
    /** Another name for {@link #BRIGHT_BLACK}. */
    public static final Color GRAY = BRIGHT_BLACK;

    private final int index;
    private final int rgb;

    private Color(int index, int rgb) {
        this.index = index;
        this.rgb = rgb;
    }

    /** Returns a palette entry, 0 to 255. The first 16 are the named colours. */
    public static Color indexed(int index) {
        return PALETTE[checkByte("palette index", index)];
    }

    /** Returns a 24-bit colour from three parts of 0 to 255. */
    public static Color rgb(int red, int green, int blue) {
        return new Color(
                -1, (checkByte("red", red) << 16) | (checkByte("green", green) << 8) | checkByte("blue", blue));
    }

    /** Reads a colour as {@link #toString()} writes it: {@code bright_red}, {@code 208} or {@code #ff8700}. */
    public static Color parse(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        boolean bright = name.startsWith("bright_");
        int named = NAMES.indexOf(bright ? name.substring("bright_".length()) : name);
        if (named >= 0) {
            return PALETTE[bright ? named + 8 : named];
        } else if (name.equals("gray") || name.equals("grey")) {
            return GRAY;
        } else if (name.equals("default")) {
            return DEFAULT;
        } else if (name.length() == 7 && name.charAt(0) == '#' && hasOnlyDigits(name.substring(1), 16)) {
            return new Color(-1, Integer.parseInt(name.substring(1), 16));
        } else if (!name.isEmpty() && name.length() <= 3 && hasOnlyDigits(name, 10)) {
            return indexed(Integer.parseInt(name));
        }
        throw new IllegalArgumentException("Unknown colour \"" + StyledText.of(text) + "\": use one of " + NAMES
                + ", one of those after bright_, gray, default, 0 to 255, or #rrggbb");
    }

    /** Returns the place in the palette, or -1 for {@link #DEFAULT} and for a 24-bit colour. */
    public int index() {
        return index;
    }

    /** Returns the colour as {@code 0xRRGGBB}, palette entries as xterm draws them, or -1 for {@link #DEFAULT}. */
    public int rgb() {
        return rgb;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color color && color.index == index && color.rgb == rgb;
    }

    @Override
    public int hashCode() {
        return 31 * rgb + index;
    }

    /** Returns the colour's name, palette number or {@code #rrggbb}. */
    @Override
    public String toString() {
        if (index >= 16) {
            return Integer.toString(index);
        } else if (index >= 0) {
            return index < 8 ? NAMES.get(index) : "bright_" + NAMES.get(index - 8);
        }
        return rgb < 0 ? "default" : "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    private static boolean hasOnlyDigits(String text, int radix) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 'z' || Character.digit(text.charAt(i), radix) < 0) {
                return false;
            }
        }
        return true;
    }

    private static int checkByte(String what, int value) {
        if (value < 0 || value > 255) {
            throw new IllegalArgumentException("A colour's " + what + " must be 0 to 255, was " + value);
        }
        return value;
    }
}
