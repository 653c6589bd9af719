package dev.whirled.text.internal.style;

import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.UnderlineKind;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words for a style's attributes and its underline's colour, as messages and files spell them. */
public final class StyleWords {
    private static final String UNDERLINE_COLOR = "underline_";
    private static final String OVERLINE = "overline";
    /** In the order of their bits. */
    private static final String[] ATTRIBUTES = {
        "bold", "dim", "italic", "underline", "blink", "inverse", "hidden", "strikethrough"
    };

    private StyleWords() {}

    /** Appends each word after a space. Text colour, background and link are left to the caller. */
    public static void append(long style, @Nullable Extras extras, StringBuilder out) {
        for (int i = 0; i < ATTRIBUTES.length; i++) {
            long bit = PackedStyle.BOLD << i;
            if ((style & bit) != 0) {
                boolean shaped = bit == PackedStyle.UNDERLINE && (style & PackedStyle.UNDERLINE_KIND) != 0;
                out.append(' ').append(shaped ? of(PackedStyle.unpack(style).underlineKind()) : ATTRIBUTES[i]);
            }
        }
        if ((style & PackedStyle.OVERLINE) != 0) {
            out.append(' ').append(OVERLINE);
        }
        if (Extras.underlineColor(extras) != 0) {
            out.append(' ').append(UNDERLINE_COLOR).append(PackedStyle.color(Extras.underlineColor(extras)));
        }
    }

    /** Returns {@code underline}, {@code curly_underline} and so on. */
    public static String of(UnderlineKind kind) {
        return kind == UnderlineKind.SINGLE ? "underline" : kind.name().toLowerCase(Locale.ROOT) + "_underline";
    }

    /** Returns the style of one word that {@link #append} writes, or null for any other. */
    public static @Nullable Style parse(String word) {
        for (int i = 0; i < ATTRIBUTES.length; i++) {
            if (ATTRIBUTES[i].equals(word)) {
                return PackedStyle.unpack(PackedStyle.BOLD << i);
            }
        }
        for (UnderlineKind kind : UnderlineKind.values()) {
            if (kind != UnderlineKind.NONE && of(kind).equals(word)) {
                return Style.NONE.underlineKind(kind);
            }
        }
        if (word.startsWith(UNDERLINE_COLOR)) {
            try {
                return Style.NONE.underlineColor(Color.parse(word.substring(UNDERLINE_COLOR.length())));
            } catch (IllegalArgumentException notAColor) {
                return null;
            }
        }
        return word.equals(OVERLINE) ? Style.NONE.overline() : null;
    }
}
