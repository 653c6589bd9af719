package dev.whirled.diagram.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Chooses which items of a sequence to show: all that fit, or else those around the ones in focus. */
public final class Window {
    /** The size of an item that cannot be shown. */
    public static final int UNKNOWN = 1 << 24;

    private final int length;
    private final int room;
    private final int gapSize;
    private final IntUnaryOperator size;
    private final NavigableSet<Integer> shown = new TreeSet<>();
    private int used;

    /**
     * An item that is shown, or a run of items that are not.
     *
     * @param index of the first item
     * @param hidden how many are left out, or 0 for an item that is shown
     */
    public record Part(int index, int hidden) {
        public boolean isGap() {
            return hidden > 0;
        }

        public boolean holds(long item) {
            return item >= index && item < (long) index + Math.max(1, hidden);
        }
    }

    private Window(int length, int room, int gapSize, IntUnaryOperator size) {
        this.length = length;
        this.room = room;
        this.gapSize = gapSize;
        this.size = size;
        used = gapSize;
    }

    /** Sizes are at least 1. An index in focus that lies outside the sequence stands for its nearer end. */
    public static List<Part> choose(int length, int room, int gapSize, IntUnaryOperator size, long[] focus) {
        Window window = new Window(length, room, gapSize, size);
        if (fits(length, room, size)) {
            return IntStream.range(0, length).mapToObj(i -> new Part(i, 0)).toList();
        }
        int[] centres = Arrays.stream(focus.length == 0 ? new long[] {0} : focus)
                .mapToInt(index -> (int) Math.max(0, Math.min(length - 1, index)))
                .distinct()
                .limit(Math.max(1, room))
                .toArray();
        if (!window.add(centres[0]) && size.applyAsInt(centres[0]) < UNKNOWN) {
            return List.of(new Part(centres[0], 0));
        }
        Arrays.stream(centres).forEach(window::add);
        window.grow(centres);
        return window.parts();
    }

    public static boolean fits(int length, int room, IntUnaryOperator size) {
        int total = 0;
        for (int i = 0; i < length && total <= room; i++) {
            total += size.applyAsInt(i);
        }
        return total <= room;
    }

    private void grow(int[] centres) {
        boolean growing = true;
        for (int distance = 1; growing; distance++) {
            growing = false;
            for (int centre : centres) {
                growing |= shown.contains(centre + distance - 1) && add(centre + distance);
                growing |= shown.contains(centre - distance + 1) && add(centre - distance);
            }
        }
    }

    /** Tells whether the item is now shown. */
    private boolean add(int index) {
        if (index < 0 || index >= length || shown.contains(index)) {
            return shown.contains(index);
        }
        int gaps = (isHidden(index - 1) ? 1 : 0) + (isHidden(index + 1) ? 1 : 0) - 1;
        int total = used + size.applyAsInt(index) + gaps * gapSize;
        if (total > room) {
            return false;
        }
        used = total;
        return shown.add(index);
    }

    private boolean isHidden(int index) {
        return index >= 0 && index < length && !shown.contains(index);
    }

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        int next = 0;
        for (int index : shown) {
            if (index > next) {
                parts.add(new Part(next, index - next));
            }
            parts.add(new Part(index, 0));
            next = index + 1;
        }
        if (next < length) {
            parts.add(new Part(next, length - next));
        }
        return parts;
    }
}
