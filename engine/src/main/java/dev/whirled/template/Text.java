package dev.whirled.template;

import dev.whirled.font.TitleFont;
import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.template.internal.text.TextNode;
import dev.whirled.template.internal.text.TextOptions;
import dev.whirled.text.Align;
import dev.whirled.text.StyledText;
import dev.whirled.text.Truncation;
import dev.whirled.text.Wrapping;
import dev.whirled.text.internal.TextBlock;
import org.jspecify.annotations.Nullable;

/**
 * Lines of text, as wide as the widest. One final line break is dropped, and tabs stop every 8 columns.
 *
 * <pre>{@code
 * text("Sow in early spring, two inches apart.").width(20).wrap().color(Color.GREEN)
 * }</pre>
 */
public final class Text extends StyledElement<Text> {
    private static final TextOptions NO_OPTIONS = new TextOptions();

    /** A {@code String}, a {@code StyledText} or a {@code TextBlock}. */
    private final CharSequence content;

    /** Kept apart because most texts have none of these, and a screen may have thousands of texts. */
    private @Nullable TextOptions options;

    Text(CharSequence content) {
        this.content = content instanceof String || content instanceof TextBlock
                ? content
                : StyledText.of(checkPresent("the text", content));
    }

    /** Sets the width. Longer lines are cut off, unless they wrap or are truncated. */
    public Text width(int width) {
        options().width = checkSize("width", width, 0);
        options().claims = claims().withAcross(SizeRequest.NONE);
        return this;
    }

    /** Sets the height. Further lines are cut off. */
    public Text height(int height) {
        options().height = checkSize("height", height, 0);
        options().claims = claims().withDown(SizeRequest.NONE);
        return this;
    }

    /** Sets a width that follows the parent's room. */
    public Text width(Length width) {
        options().claims = options().claims.withAcross(claim("width", width));
        options().width = UNSET;
        return this;
    }

    /** Sets a height that follows the parent's room. */
    public Text height(Length height) {
        options().claims = options().claims.withDown(claim("height", height));
        options().height = UNSET;
        return this;
    }

    /** Wraps lines to the text's width or, without one, to the room that its parent leaves. Not for title fonts. */
    public Text wrap() {
        return wrap(Wrapping.SPACES);
    }

    /** Wraps lines as {@link #wrap()} does, at the places that a kind of wrapping allows. */
    public Text wrap(Wrapping wrapping) {
        options().wrapping = checkPresent("wrap", wrapping);
        options().truncation = null;
        return this;
    }

    /** Shortens lines to the text's width or, without one, to the room that its parent leaves. Not for title fonts. */
    public Text truncate(Truncation truncation) {
        options().truncation = checkPresent("truncate", truncation);
        options().wrapping = null;
        return this;
    }

    /** Aligns each line in the text's width. */
    public Text align(Align align) {
        options().align = checkPresent("align", align);
        return this;
    }

    /** Draws the text large, in the theme's title font. */
    public Text titleFont() {
        options().title = true;
        options().font = null;
        return this;
    }

    /** Draws the text large, in one of {@link TitleFont#names()} or in {@code "default"}. */
    public Text titleFont(String name) {
        checkPresent("titleFont", name);
        try {
            return titleFont(TitleFont.named(name));
        } catch (IllegalArgumentException unknown) {
            throw invalid(String.valueOf(unknown.getMessage()));
        }
    }

    /** Draws the text large, in the given font. */
    public Text titleFont(TitleFont font) {
        options().font = checkPresent("titleFont", font);
        options().title = true;
        return this;
    }

    @Override
    String kind() {
        return "text";
    }

    @Override
    Node layOut(Layout layout, int availableWidth, int availableHeight) {
        return new TextNode(this, content, options == null ? NO_OPTIONS : options, layout.theme, availableWidth);
    }

    @Override
    SizeRequests claims() {
        return options == null ? SizeRequests.NONE : options.claims;
    }

    @Override
    Element duplicate(int depth) {
        Text copy = shareStyleWith(new Text(content));
        copy.options = options == null ? null : options.copy();
        return copy;
    }

    @Override
    void describeSettings(Settings settings) {
        settings.quote("content", content);
        super.describeSettings(settings);
        if (options != null) {
            settings.add("width", options.width, UNSET);
            settings.add("height", options.height, UNSET);
            options.claims.describe(settings);
            settings.flag(options.wrapping == Wrapping.CJK ? "wrap CJK" : "wrap", options.wrapping != null);
            settings.flag("truncate", options.truncation != null);
            settings.add("align", options.align, Align.LEFT);
            settings.add(
                    "titleFont", options.font != null ? options.font.name() : options.title ? "theme's" : null, null);
        }
    }

    boolean hasTitleFont() {
        return options != null && options.title;
    }

    private TextOptions options() {
        if (options == null) {
            options = new TextOptions();
        }
        return options;
    }
}
