package dev.whirled.text;

import dev.whirled.text.internal.PackedStyle;
import dev.whirled.text.internal.SgrWriter;
import dev.whirled.text.internal.Utf8Buffer;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A text colour, a background colour and a set of attributes. Styles are immutable, so they can be kept and built on.
 *
 * <pre>{@code
 * Style warning = Style.NONE.color(Color.YELLOW).bold();
 * StyledText text = warning.apply("low on peas");
 * }</pre>
 */
public final class Style {
    /** The terminal's own colours and no attribute. */
    public static final Style NONE = new Style(Color.DEFAULT, Color.DEFAULT, 0);

    private final Color color;
    private final Color background;
    private final int attributes;

    private Style(Color color, Color background, int attributes) {
        this.color = Objects.requireNonNull(color, "color");
        this.background = Objects.requireNonNull(background, "background");
        this.attributes = attributes;
    }

    /** Reads a style as {@link #toString()} writes it, such as {@code red on_blue bold}. See {@link StyleNames}. */
    public static Style parse(String names) {
        return StyleNames.STANDARD.parse(names);
    }

    /** Returns the text colour. */
    public Color color() {
        return color;
    }

    /** Returns this style with another text colour. */
    public Style color(Color color) {
        return new Style(color, background, attributes);
    }

    /** Returns the background colour. */
    public Color background() {
        return background;
    }

    /** Returns this style with another background colour. */
    public Style background(Color background) {
        return new Style(color, background, attributes);
    }

    /** Tells whether an attribute is on. */
    public boolean has(Attribute attribute) {
        return (attributes & bit(attribute)) != 0;
    }

    /** Returns this style with an attribute on. */
    public Style with(Attribute attribute) {
        return new Style(color, background, attributes | bit(attribute));
    }

    /** Returns this style in bold. */
    public Style bold() {
        return with(Attribute.BOLD);
    }

    /** Returns this style underlined. */
    public Style underline() {
        return with(Attribute.UNDERLINE);
    }

    /** Lays a style over this one: the attributes of both, and the upper one's colours where it has any. */
    public Style layer(Style upper) {
        return new Style(
                upper.color.equals(Color.DEFAULT) ? color : upper.color,
                upper.background.equals(Color.DEFAULT) ? background : upper.background,
                attributes | upper.attributes);
    }

    /** Returns the parts, one after another, in this style. Styles that they already have lie on top, so calls nest. */
    public StyledText apply(CharSequence... parts) {
        SpanBuilder styled = new SpanBuilder();
        for (StyledText.Span span : StyledText.of(parts).spans()) {
            styled.append(span.text(), layer(span.style()));
        }
        return styled.build();
    }

    /** Returns the escape that turns this style on in a terminal of the given depth: empty if there is nothing to do. */
    public String toAnsi(ColorDepth depth) {
        Utf8Buffer escape = new Utf8Buffer();
        SgrWriter.change(0, PackedStyle.reduce(PackedStyle.pack(this), depth), escape);
        return escape.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style
                && style.attributes == attributes
                && style.color.equals(color)
                && style.background.equals(background);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * color.hashCode() + background.hashCode()) + attributes;
    }

    /** Returns the style in words, such as {@code red on_blue bold}, or {@code plain}. */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" ").setEmptyValue("plain");
        if (!color.equals(Color.DEFAULT)) {
            words.add(color.toString());
        }
        if (!background.equals(Color.DEFAULT)) {
            words.add("on_" + background);
        }
        for (Attribute attribute : Attribute.values()) {
            if (has(attribute)) {
                words.add(attribute.name().toLowerCase(Locale.ROOT));
            }
        }
        return words.toString();
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
    private static int bit(Attribute attribute) {
        return 1 << attribute.ordinal();
    }
}
