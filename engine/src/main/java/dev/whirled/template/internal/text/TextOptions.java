package dev.whirled.template.internal.text;

import dev.whirled.font.TitleFont;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.text.Align;
import dev.whirled.text.Truncation;
import dev.whirled.text.Wrapping;
import org.jspecify.annotations.Nullable;

/** A text's own settings. */
public final class TextOptions {
    public int width = Layout.UNSET;
    public int height = Layout.UNSET;
    public SizeRequests claims = SizeRequests.NONE;
    public Align align = Align.LEFT;
    public boolean title;

    @Nullable
    public Wrapping wrapping;

    @Nullable
    public Truncation truncation;

    @Nullable
    public TitleFont font;

    public TextOptions copy() {
        TextOptions copy = new TextOptions();
        copy.width = width;
        copy.height = height;
        copy.claims = claims;
        copy.align = align;
        copy.title = title;
        copy.wrapping = wrapping;
        copy.truncation = truncation;
        copy.font = font;
        return copy;
    }
}
