package dev.whirled.template;

import dev.whirled.text.Printable;
import dev.whirled.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * A part of a template, made by {@link Elements}. Setters change the element and return it; rendering never changes it.
 */
public abstract sealed class Element implements Printable permits StyledElement, Embedded {
    /** The largest size or distance, chosen so that layout's sums cannot overflow. */
    static final int MAX_SIZE = 10_000_000;

    static final int UNSET = -1;

    @Nullable
    String name;

    Element() {}

    /** Draws this element alone, at its own size. */
    @Override
    public final StyledText toText(int availableWidth) {
        return Layout.of(this, Math.max(1, availableWidth)).toText();
    }

    /** Returns the kind of element and its name. */
    @Override
    public final String toString() {
        return name == null ? kind() : kind() + " \"" + name + "\"";
    }

    abstract String kind();

    abstract Node layOut(Layout layout, int availableWidth);

    abstract Element duplicate(int depth);

    abstract void describeSettings(Settings settings);

    final int checkSize(String setting, int value, int least) {
        if (value < least || value > MAX_SIZE) {
            throw invalid(setting + " must be " + least + " to " + MAX_SIZE + ", was " + value);
        }
        return value;
    }

    final <T> T checkPresent(String setting, @Nullable T value) {
        if (value == null) {
            throw invalid(setting + " is null: give a value, or leave the setting out");
        }
        return value;
    }

    final IllegalArgumentException invalid(String problem) {
        return new IllegalArgumentException(this + ": " + problem);
    }
}
