package dev.whirled.export.internal;

import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import java.util.HexFormat;

/** The CSS colours in which a picture shows a style: those of a dark terminal. */
public final class PictureColors {
    private static final int TEXT_RGB = 0xd5d9e0;
    private static final int BACKGROUND_RGB = 0x15171c;
    public static final String TEXT = css(TEXT_RGB);
    static final String BACKGROUND = css(BACKGROUND_RGB);

    /** Every terminal chooses its own named colours; xterm's blue cannot be read on a dark ground. */
    private static final int[] NAMED = {
        0x000000, 0xd9484f, 0x3fae5a, 0xd0a52c, 0x3d78dd, 0xb557c9, 0x2aa9b8, 0xc8ccd2,
        0x737a87, 0xff6f70, 0x66e083, 0xffdd57, 0x6ca6ff, 0xe58af5, 0x5cdcea, 0xffffff
    };

    private PictureColors() {}

    /** Returns the colour of the characters, after inverse and dim. */
    public static String color(Style style) {
        boolean inverse = style.has(Attribute.INVERSE);
        int color = side(style, !inverse);
        return css(style.has(Attribute.DIM) ? halfway(color, side(style, inverse)) : color);
    }

    /** Returns the colour behind the characters, after inverse. */
    public static String background(Style style) {
        return css(side(style, style.has(Attribute.INVERSE)));
    }

    /** Returns the colour of the line below the characters. */
    public static String underline(Style style) {
        return style.underlineColor().equals(Color.DEFAULT) ? color(style) : css(rgb(style.underlineColor()));
    }

    private static int side(Style style, boolean front) {
        Color color = front ? style.color() : style.background();
        return color.equals(Color.DEFAULT) ? (front ? TEXT_RGB : BACKGROUND_RGB) : rgb(color);
    }

    private static int rgb(Color color) {
        return color.index() >= 0 && color.index() < NAMED.length ? NAMED[color.index()] : color.rgb();
    }

    private static int halfway(int first, int second) {
        return ((first & 0xfefefe) + (second & 0xfefefe)) >> 1;
    }

    private static String css(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
