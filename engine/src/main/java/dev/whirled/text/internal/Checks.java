package dev.whirled.text.internal;

import dev.whirled.text.Insets;
import dev.whirled.text.StyledText;

/** Refuses sizes and glyphs that cannot be drawn, in the same words everywhere. */
public final class Checks {
    /** The largest size that text is filled to: past any terminal, yet far from exhausting memory. */
    public static final int MAX_SIZE = 1_000_000;

    private Checks() {}

    public static int requireAtLeast(int least, int value, String what) {
        if (value < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", was " + value);
        }
        return value;
    }

    public static int requireSize(int least, int value, String what) {
        if (value < least || value > MAX_SIZE) {
            throw new IllegalArgumentException(what + " must be " + least + " to " + MAX_SIZE + ", was " + value);
        }
        return value;
    }

    public static Insets requirePadding(Insets padding) {
        requireSize(0, padding.top(), "The top padding");
        requireSize(0, padding.right(), "The right padding");
        requireSize(0, padding.bottom(), "The bottom padding");
        requireSize(0, padding.left(), "The left padding");
        return padding;
    }

    public static StyledText requireOneColumn(CharSequence glyph, String what) {
        StyledText styled = StyledText.of(glyph);
        if (styled.width() != 1 || styled.lines().size() != 1) {
            throw new IllegalArgumentException(
                    what + " must be one character, one column wide, was \"" + styled + "\"");
        }
        return styled;
    }
}
