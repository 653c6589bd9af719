package dev.whirled.text.internal.style;

import dev.whirled.text.Style;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets {@link PackedStyle} reach the numbers inside a {@link Style} without public API. */
public abstract class StyleAccess {
    /** Set while {@link Style} loads, so whoever holds a style sees it. */
    private static @Nullable StyleAccess installed;

    protected StyleAccess() {}

    public static void install(StyleAccess access) {
        installed = access;
    }

    static StyleAccess get() {
        return Objects.requireNonNull(installed);
    }

    protected abstract long packedOf(Style style);

    protected abstract @Nullable Extras extrasOf(Style style);

    protected abstract Style create(long packed, @Nullable Extras extras);
}
