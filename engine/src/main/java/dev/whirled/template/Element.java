package dev.whirled.template;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.template.internal.paint.PackedTheme;
import dev.whirled.text.Printable;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.Extras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a template, made by {@link Elements}. Setters change the element and return it; rendering never changes it.
 */
public abstract sealed class Element implements Printable permits StyledElement, Embedded, Custom {
    static final int MAX_SIZE = Layout.MAX_SIZE;
    static final int UNSET = Layout.UNSET;

    @Nullable
    String name;

    Element() {}

    /** Draws this element alone, at its own size. */
    @Override
    public final StyledText toText(int availableWidth) {
        return Layout.alone(this, availableWidth).toText();
    }

    /** Returns the kind of element and its name. */
    @Override
    public final String toString() {
        return name == null ? kind() : kind() + " \"" + name + "\"";
    }

    abstract String kind();

    abstract Node layOut(Layout layout, int availableWidth, int availableHeight);

    SizeRequests claims() {
        return SizeRequests.NONE;
    }

    /** Returns an element that is at most so wide, with its border whole, where this kind of element can be. */
    Element limitedTo(int width) {
        return this;
    }

    long resolve(long inherited, PackedTheme theme) {
        return inherited;
    }

    @Nullable
    Extras extras() {
        return null;
    }

    abstract Element duplicate(int depth);

    abstract void describeSettings(Settings settings);

    final int checkSize(String setting, int value, int least) {
        if (value < least || value > MAX_SIZE) {
            throw invalid(setting + " must be " + least + " to " + MAX_SIZE + ", was " + value);
        }
        return value;
    }

    final SizeRequest claim(String setting, Length length) {
        return checkPresent(setting, length).claim;
    }

    final <T> T checkPresent(String setting, @Nullable T value) {
        if (value == null) {
            throw invalid(setting + " is null: give a value, or leave the setting out");
        }
        return value;
    }

    final List<Side> checkSides(Side[] sides) {
        for (Side side : checkPresent("border", sides)) {
            checkPresent("a border's side", side);
        }
        return List.of(sides);
    }

    final StyledText oneLine(String what, CharSequence text) {
        List<StyledText> lines = StyledText.of(checkPresent(what, text)).lines();
        if (lines.size() > 1) {
            throw invalid(what + " must be one line, but has " + lines.size() + ", starting \"" + lines.get(0) + "\"");
        }
        return lines.get(0);
    }

    final IllegalArgumentException invalid(String problem) {
        return new IllegalArgumentException(this + ": " + problem);
    }
}
