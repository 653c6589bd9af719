package dev.whirled.junit.internal.terminal;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.ScreenAccess;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Tells news from animation in the pictures that the test sees. A row that changes again with no key in between moves
 * by itself, as a spinner's does, and its changes are no news for as long as they keep coming.
 */
final class Motion {
    private static final long RESTLESS_NANOS = Duration.ofMillis(300).toNanos();

    private final BitSet changedSinceKey = new BitSet();
    /** When each restless row last moved. */
    private final Map<Integer, Long> restless = new HashMap<>();

    private Screen last;
    private long pictures;
    private long news;

    Motion(Screen first) {
        last = first;
    }

    void see(Screen screen) {
        if (screen.equals(last)) {
            return;
        }
        pictures++;
        Cells before = ScreenAccess.cellsOf(last);
        Cells after = ScreenAccess.cellsOf(screen);
        long now = System.nanoTime();
        restless.values().removeIf(moved -> now - moved > RESTLESS_NANOS);
        boolean sameSize = before.width() == after.width() && before.height() == after.height();
        for (int y = 0; sameSize && y < after.height(); y++) {
            if (!before.row(y).looksLike(after.row(y))) {
                if (changedSinceKey.get(y) || restless.containsKey(y)) {
                    restless.put(y, now);
                } else {
                    news++;
                }
                changedSinceKey.set(y);
            }
        }
        last = screen;
    }

    void noteKey() {
        changedSinceKey.clear();
    }

    /** Returns a count that grows when the picture changes. */
    long pictures() {
        return pictures;
    }

    /** Returns a count that grows when the picture changes other than by animation. */
    long news() {
        return news;
    }
}
