package dev.whirled.text.internal;

import dev.whirled.text.Align;

/** The arithmetic of {@link Align}. */
public final class Aligning {
    private Aligning() {}

    /** Returns how many of the {@code free} columns go before one thing. Both are negative when it overflows. */
    public static int offset(Align align, int free) {
        if (align == Align.LEFT || align == Align.BETWEEN) {
            return 0;
        } else if (align == Align.RIGHT) {
            return free;
        }
        return align == Align.CENTER ? Math.floorDiv(free, 2) : Math.max(0, free) / 2;
    }
}
