package dev.whirled.text.internal.style;

import dev.whirled.text.ColorDepth;
import dev.whirled.text.internal.Graphemes;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The rare parts of a style, for which a {@linkplain PackedStyle packed} one has no room. A style without them has
 * null, never an empty value, so that it costs one comparison.
 *
 * @param lineColor the underline's colour code, or 0 for the text's colour
 * @param target the link, without control characters, or empty
 */
public record Extras(int lineColor, String target) {
    public static @Nullable Extras of(int underlineColor, String link) {
        return underlineColor == 0 && link.isEmpty() ? null : new Extras(underlineColor, link);
    }

    public static int underlineColor(@Nullable Extras extras) {
        return extras == null ? 0 : extras.lineColor;
    }

    public static String link(@Nullable Extras extras) {
        return extras == null ? "" : extras.target;
    }

    public static @Nullable Extras withUnderlineColor(@Nullable Extras extras, int code) {
        return code == underlineColor(extras) ? extras : of(code, link(extras));
    }

    /** Sets the link, or removes it if the target is empty. Control characters are percent-encoded. */
    public static @Nullable Extras withLink(@Nullable Extras extras, String target) {
        StringBuilder safe = new StringBuilder(target.length());
        for (int at = 0, codePoint; at < target.length(); at += Character.charCount(codePoint)) {
            codePoint = target.codePointAt(at);
            if (Graphemes.isControl(codePoint)) {
                byte[] bytes = Character.toString(codePoint).getBytes(StandardCharsets.UTF_8);
                HexFormat.of().withPrefix("%").withUpperCase().formatHex(safe, bytes);
            } else {
                safe.appendCodePoint(codePoint);
            }
        }
        return of(underlineColor(extras), safe.toString());
    }

    /** Returns the upper one's parts where it has any, and the lower one's elsewhere. */
    public static @Nullable Extras layer(@Nullable Extras lower, @Nullable Extras upper) {
        if (lower == null || upper == null) {
            return upper == null ? lower : upper;
        }
        return new Extras(
                upper.lineColor == 0 ? lower.lineColor : upper.lineColor,
                upper.target.isEmpty() ? lower.target : upper.target);
    }

    /** Returns what counts on a cell of a packed style: an underline's colour needs an underline. */
    public static @Nullable Extras seenWith(long style, @Nullable Extras extras) {
        return (style & PackedStyle.UNDERLINE) == 0 ? withUnderlineColor(extras, 0) : extras;
    }

    /** Replaces an underline colour that a terminal lacks. One with fewer than 256 colours has none. */
    public static @Nullable Extras reduce(@Nullable Extras extras, ColorDepth depth) {
        if (extras == null || depth == ColorDepth.TRUE_COLOR) {
            return extras;
        }
        return withUnderlineColor(
                extras, depth == ColorDepth.ANSI_256 ? PackedStyle.reduceColor(extras.lineColor, depth) : 0);
    }
}
