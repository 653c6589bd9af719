package dev.whirled.template;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.paint.PackedTheme;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import org.jspecify.annotations.Nullable;

/**
 * The settings that every element has: a name, and a style that its children inherit.
 *
 * @param <E> the type that the setters return
 */
public abstract sealed class StyledElement<E extends StyledElement<E>> extends Element
        permits Text, Graph, ItemList, Container {
    private static final long HIGHLIGHT = Long.MIN_VALUE;

    private long style;
    /** The bits of the style that this element decides, and HIGHLIGHT. The rest are inherited. */
    private long decided;

    private @Nullable Extras extras;

    StyledElement() {}

    /** Names the element in error messages and in {@link Template#describe()}. */
    public final E name(String name) {
        this.name = StyledText.of(checkPresent("name", name)).toString().replace('\n', ' ');
        return self();
    }

    /** Sets the text colour. */
    public final E color(Color color) {
        return decide(PackedStyle.FOREGROUND, PackedStyle.code(checkPresent("color", color)));
    }

    /** Sets the background colour. */
    public final E background(Color color) {
        int code = PackedStyle.code(checkPresent("background", color));
        return decide(PackedStyle.BACKGROUND, PackedStyle.withBackground(0, code));
    }

    /** Makes text bold. */
    public final E bold() {
        return bold(true);
    }

    /** Makes text bold or not, whatever the parent says. */
    public final E bold(boolean on) {
        return decide(PackedStyle.BOLD, on ? PackedStyle.BOLD : 0);
    }

    /** Underlines text. */
    public final E underline() {
        return underline(true);
    }

    /** Underlines text or not, whatever the parent says. */
    public final E underline(boolean on) {
        return decide(on ? PackedStyle.UNDERLINE : PackedStyle.ANY_UNDERLINE, on ? PackedStyle.UNDERLINE : 0);
    }

    /** Lays a style over what is inherited: its attributes, and its colours and link where it has any. */
    public final E style(Style style) {
        long packed = PackedStyle.pack(checkPresent("style", style));
        extras = Extras.layer(extras, PackedStyle.extras(style));
        return decide(PackedStyle.coverage(packed), packed);
    }

    /** Takes the theme's highlight colours, or inverse video where the theme has no colours. */
    public final E highlight() {
        return decide(HIGHLIGHT, 0);
    }

    @Override
    final long resolve(long inherited, PackedTheme theme) {
        return (((decided & HIGHLIGHT) == 0 ? inherited : theme.highlighted(inherited)) & ~decided) | style;
    }

    @Override
    final @Nullable Extras extras() {
        return extras;
    }

    final <T extends StyledElement<T>> T shareStyleWith(T other) {
        StyledElement<T> target = other;
        target.name = name;
        target.style = style;
        target.decided = decided;
        target.extras = extras;
        return other;
    }

    @Override
    void describeSettings(Settings settings) {
        settings.add("style", PackedStyle.unpack(style, extras), Style.NONE);
        settings.flag("not bold", (decided & ~style & PackedStyle.BOLD) != 0);
        settings.flag("not underlined", (decided & ~style & PackedStyle.UNDERLINE) != 0);
        settings.flag("highlight", (decided & HIGHLIGHT) != 0);
    }

    @SuppressWarnings("unchecked") // Each permitted subclass passes itself as E.
    final E self() {
        return (E) this;
    }

    private E decide(long bits, long values) {
        decided |= bits;
        style = (style & ~bits) | values;
        return self();
    }
}
