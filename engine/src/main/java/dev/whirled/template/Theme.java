package dev.whirled.template;

import dev.whirled.font.TitleFont;
import dev.whirled.template.internal.paint.PackedTheme;
import dev.whirled.text.Color;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The colours, border style and title font of whatever sets none. Themes are immutable: each setter returns a new one.
 *
 * <pre>{@code
 * Theme garden = Theme.DARK.borderColor(Color.GREEN).highlight(Color.BLACK, Color.GREEN);
 * }</pre>
 */
public final class Theme {
    /** The terminal's own colours and bold borders. */
    public static final Theme NONE = new Theme();
    /** Blue on white, with soft borders. */
    public static final Theme BRIGHT = NONE.color(Color.BLUE)
            .background(Color.BRIGHT_WHITE)
            .borderColor(Color.BRIGHT_BLUE)
            .borderStyle(BorderStyle.SOFT)
            .axisColor(Color.BRIGHT_RED);
    /** White on black, with bold borders. */
    public static final Theme DARK = NONE.color(Color.BRIGHT_WHITE).background(Color.BLACK);

    private long base;
    private @Nullable Color border;
    private @Nullable Color axis;
    private long highlight;
    private BorderStyle borderStyle = BorderStyle.BOLD;
    private @Nullable TitleFont font;

    private Theme() {}

    /** Returns this theme with a text colour. */
    public Theme color(Color color) {
        Theme theme = copy();
        theme.base = PackedStyle.withForeground(base, PackedStyle.code(color));
        return theme;
    }

    /** Returns this theme with a background colour. */
    public Theme background(Color color) {
        Theme theme = copy();
        theme.base = PackedStyle.withBackground(base, PackedStyle.code(color));
        return theme;
    }

    /** Returns this theme with a colour for borders, which otherwise take its text colour. */
    public Theme borderColor(Color color) {
        Theme theme = copy();
        theme.border = Objects.requireNonNull(color, "color");
        return theme;
    }

    /** Returns this theme with a colour for the axes of graphs, which otherwise take its border colour. */
    public Theme axisColor(Color color) {
        Theme theme = copy();
        theme.axis = Objects.requireNonNull(color, "color");
        return theme;
    }

    /** Returns this theme with the colours of highlighted elements, which otherwise are its own two, swapped. */
    public Theme highlight(Color color, Color background) {
        Theme theme = copy();
        theme.highlight = PackedStyle.withBackground(PackedStyle.code(color), PackedStyle.code(background));
        return theme;
    }

    /** Returns this theme with a style for borders. */
    public Theme borderStyle(BorderStyle style) {
        Theme theme = copy();
        theme.borderStyle = Objects.requireNonNull(style, "style");
        return theme;
    }

    /** Returns this theme with the font of {@link Text#titleFont()}, which otherwise is ANSI Shadow. */
    public Theme titleFont(TitleFont font) {
        Theme theme = copy();
        theme.font = Objects.requireNonNull(font, "font");
        return theme;
    }

    @Override
    public String toString() {
        return PackedStyle.unpack(base) + ", borders " + borderStyle + " " + PackedStyle.color(borderCode());
    }

    PackedTheme look() {
        return new PackedTheme(
                base, borderCode(), axis == null ? borderCode() : PackedStyle.code(axis), highlight, borderStyle, font);
    }

    private int borderCode() {
        return border == null ? PackedStyle.foreground(base) : PackedStyle.code(border);
    }

    private Theme copy() {
        Theme theme = new Theme();
        theme.base = base;
        theme.border = border;
        theme.axis = axis;
        theme.highlight = highlight;
        theme.borderStyle = borderStyle;
        theme.font = font;
        return theme;
    }
}
