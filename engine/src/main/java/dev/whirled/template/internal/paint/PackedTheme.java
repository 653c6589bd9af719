package dev.whirled.template.internal.paint;

import dev.whirled.font.TitleFont;
import dev.whirled.template.BorderStyle;
import dev.whirled.text.internal.style.PackedStyle;
import org.jspecify.annotations.Nullable;

/**
 * A theme in the form that painting needs.
 *
 * @param baseStyle the packed text and background colours
 * @param borderCode the colour of borders
 * @param axisCode the colour of a graph's axes
 * @param highlight the packed colours of what is highlighted, or 0
 * @param borderStyle the lines of borders
 * @param font the title font, or null for the default one
 */
public record PackedTheme(
        long baseStyle,
        int borderCode,
        int axisCode,
        long highlight,
        BorderStyle borderStyle,
        @Nullable TitleFont font) {
    public TitleFont titleFont() {
        return font == null ? TitleFont.named("default") : font;
    }

    public long highlighted(long style) {
        int color = PackedStyle.foreground(baseStyle);
        int background = PackedStyle.background(baseStyle);
        if (highlight == 0 && (color == 0 || background == 0)) {
            return style | PackedStyle.INVERSE;
        }
        return (style & PackedStyle.ATTRIBUTES)
                | (highlight == 0 ? PackedStyle.withBackground(background, color) : highlight);
    }
}
