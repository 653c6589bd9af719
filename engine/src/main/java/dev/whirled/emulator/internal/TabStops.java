package dev.whirled.emulator.internal;

import dev.whirled.screen.internal.Cells;
import java.util.BitSet;

/** The columns at which a tab stops, kept for the widest screen so that they outlast a resize. */
final class TabStops {
    private static final int SPACING = 8;

    private final BitSet stops = new BitSet(Cells.MAX_WIDTH);

    TabStops() {
        for (int x = SPACING; x < Cells.MAX_WIDTH; x += SPACING) {
            stops.set(x);
        }
    }

    void set(int x) {
        stops.set(x);
    }

    void clear(int x) {
        stops.clear(x);
    }

    void clearAll() {
        stops.clear();
    }

    /** Returns the column {@code count} stops to the right, which may be off the screen. */
    int after(int x, int count) {
        int at = x;
        for (int i = 0; i < count && at >= 0; i++) {
            at = stops.nextSetBit(at + 1);
        }
        return at < 0 ? Cells.MAX_WIDTH : at;
    }

    /** Returns the column {@code count} stops to the left, which may be off the screen. */
    int before(int x, int count) {
        int at = x;
        for (int i = 0; i < count && at > 0; i++) {
            at = stops.previousSetBit(at - 1);
        }
        return at;
    }
}
