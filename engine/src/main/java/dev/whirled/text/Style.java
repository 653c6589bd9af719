package dev.whirled.text;

import dev.whirled.text.internal.Utf8Buffer;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.SgrWriter;
import dev.whirled.text.internal.style.StyleAccess;
import dev.whirled.text.internal.style.StyleWords;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How text is drawn: its colours, its attributes and lines, and what it links to. Styles are immutable, so they can be
 * kept and built on.
 *
 * <pre>{@code
 * Style warning = Style.NONE.color(Color.YELLOW).bold();
 * StyledText text = warning.apply("low on peas");
 * }</pre>
 */
public final class Style {
    private static final String LINK = "link=";

    static {
        StyleAccess.install(new StyleAccess() {
            @Override
            protected long packedOf(Style style) {
                return style.packed;
            }

            @Override
            protected @Nullable Extras extrasOf(Style style) {
                return style.extras;
            }

            @Override
            protected Style create(long packed, @Nullable Extras extras) {
                return new Style(packed, extras);
            }
        });
    }

    /** The terminal's own colours and no attribute. */
    public static final Style NONE = new Style(0, null);

    final long packed;
    final @Nullable Extras extras;

    private Style(long packed, @Nullable Extras extras) {
        this.packed = packed;
        this.extras = extras;
    }

    /** Reads a style as {@link #toString()} writes it, such as {@code red on_blue bold}. See {@link StyleNames}. */
    public static Style parse(String names) {
        int link = (" " + names).indexOf(" " + LINK);
        return link < 0
                ? StyleNames.STANDARD.parse(names)
                : StyleNames.STANDARD.parse(names.substring(0, link)).link(names.substring(link + LINK.length()));
    }

    /** Returns the text colour. */
    public Color color() {
        return PackedStyle.color(PackedStyle.foreground(packed));
    }

    /** Returns this style with another text colour. */
    public Style color(Color color) {
        return new Style(PackedStyle.withForeground(packed, code(color, "color")), extras);
    }

    /** Returns the background colour. */
    public Color background() {
        return PackedStyle.color(PackedStyle.background(packed));
    }

    /** Returns this style with another background colour. */
    public Style background(Color background) {
        return new Style(PackedStyle.withBackground(packed, code(background, "background")), extras);
    }

    /** Tells whether an attribute is on. */
    public boolean has(Attribute attribute) {
        return (packed & bit(attribute)) != 0;
    }

    /** Returns this style with an attribute on. */
    public Style with(Attribute attribute) {
        return new Style(packed | bit(attribute), extras);
    }

    /** Returns this style in bold. */
    public Style bold() {
        return with(Attribute.BOLD);
    }

    /** Returns this style underlined. */
    public Style underline() {
        return with(Attribute.UNDERLINE);
    }

    /** Returns the kind of the line below the text. */
    @SuppressWarnings("EnumOrdinal") // The kinds are in the order of their escapes.
    public UnderlineKind underlineKind() {
        return UnderlineKind.values()[PackedStyle.underline(packed)];
    }

    /** Returns this style with another kind of line below the text, or with none. */
    @SuppressWarnings("EnumOrdinal") // The kinds are in the order of their escapes.
    public Style underlineKind(UnderlineKind kind) {
        return new Style(
                PackedStyle.withUnderline(
                        packed, Objects.requireNonNull(kind, "kind").ordinal()),
                extras);
    }

    /** Returns the colour of the underline. {@link Color#DEFAULT} stands for the text's colour. */
    public Color underlineColor() {
        return PackedStyle.color(Extras.underlineColor(extras));
    }

    /** Returns this style with another colour for its underline, which shows once there is one. */
    public Style underlineColor(Color color) {
        return new Style(packed, Extras.withUnderlineColor(extras, code(color, "color")));
    }

    /** Tells whether there is a line above the text. */
    public boolean hasOverline() {
        return (packed & PackedStyle.OVERLINE) != 0;
    }

    /** Returns this style with a line above the text. */
    public Style overline() {
        return new Style(packed | PackedStyle.OVERLINE, extras);
    }

    /** Returns what the text links to. */
    public Optional<String> link() {
        return Extras.link(extras).isEmpty() ? Optional.empty() : Optional.of(Extras.link(extras));
    }

    /**
     * Returns this style as a hyperlink, or as none if the target is empty. Control characters in the target are
     * percent-encoded, so it cannot carry an escape to a terminal.
     *
     * <pre>{@code
     * Style.NONE.underline().link("https://example.com/peas").apply("the recipe");
     * }</pre>
     */
    public Style link(String target) {
        return new Style(packed, Extras.withLink(extras, Objects.requireNonNull(target, "target")));
    }

    /**
     * Lays a style over this one: the attributes of both, and the upper one's colours, kind of underline and link
     * where it has any.
     */
    public Style layer(Style upper) {
        long layered = PackedStyle.layer(packed, upper.packed);
        Extras both = Extras.layer(extras, upper.extras);
        if (both == null && extras == null && (layered == packed || layered == upper.packed)) {
            return layered == packed ? this : upper;
        }
        return new Style(layered, both);
    }

    /** Returns the parts, one after another, in this style. Styles that they already have lie on top, so calls nest. */
    public StyledText apply(CharSequence... parts) {
        return StyledText.of(parts).over(this);
    }

    /**
     * Returns the escape that turns this style on in a terminal of the given depth: empty if there is nothing to do.
     * A link is left out, since a reset would not end it; {@link StyledText#toAnsi} writes links.
     */
    public String toAnsi(ColorDepth depth) {
        Utf8Buffer escape = new Utf8Buffer();
        Extras shown = Extras.reduce(Extras.of(Extras.underlineColor(extras), ""), depth);
        SgrWriter.change(0, null, PackedStyle.reduce(packed, depth), shown, escape);
        return escape.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style && style.packed == packed && Objects.equals(style.extras, extras);
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(packed) + Objects.hashCode(extras);
    }

    /**
     * Returns the style in words, such as {@code red on_blue bold}, {@code curly_underline underline_red} or {@code
     * plain}. A link comes last, as {@code link=} and its target.
     */
    @Override
    public String toString() {
        StringBuilder words = new StringBuilder();
        if (PackedStyle.foreground(packed) != 0) {
            words.append(' ').append(color());
        }
        if (PackedStyle.background(packed) != 0) {
            words.append(" on_").append(background());
        }
        StyleWords.append(packed, extras, words);
        if (!Extras.link(extras).isEmpty()) {
            words.append(' ').append(LINK).append(Extras.link(extras));
        }
        return words.isEmpty() ? "plain" : words.substring(1);
    }

    private static int code(Color color, String name) {
        return PackedStyle.code(Objects.requireNonNull(color, name));
    }

    @SuppressWarnings("EnumOrdinal") // The attributes are in the order of their bits.
    private static long bit(Attribute attribute) {
        return PackedStyle.BOLD << attribute.ordinal();
    }
}
