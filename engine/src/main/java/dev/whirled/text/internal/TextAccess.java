package dev.whirled.text.internal;

import dev.whirled.text.StyledText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets Whirled's other packages read what a {@link StyledText} knows of itself, without either copy or public API. */
public abstract class TextAccess {
    /** Whoever holds a text has seen its class loaded, and so sees this. */
    private static @Nullable TextAccess installed;

    protected TextAccess() {}

    /** Called by {@link StyledText} as it loads. */
    public static void install(TextAccess access) {
        installed = access;
    }

    /** Returns the index at which the style of the {@code char} at an index ends. */
    public static int endOfStyle(StyledText text, int index) {
        return Objects.requireNonNull(installed).spanEnd(text, index);
    }

    /** Tells whether a text has neither line feed nor tab. */
    public static boolean isOneLine(StyledText text) {
        return Objects.requireNonNull(installed).hasOneLine(text);
    }

    /** Returns an unstyled text of a string that {@link Measure#line} has found to be so wide. */
    public static StyledText line(String clean, int width) {
        return installed == null ? StyledText.of(clean) : installed.create(clean, width);
    }

    protected abstract StyledText create(String clean, int width);

    protected abstract int spanEnd(StyledText text, int index);

    protected abstract boolean hasOneLine(StyledText text);
}
