package dev.whirled.cli.internal.watch.view;

import java.util.List;

/**
 * An index such as {@code j} or {@code j + 1}.
 *
 * @param dimension 0, or 1 for the columns of a matrix
 */
record Pointer(String variable, int value, int offset, int dimension) {
    String name() {
        return offset == 0 ? variable : variable + (offset > 0 ? "+" : "") + offset;
    }

    int index() {
        return value + offset;
    }

    /** Returns those to draw along a row. A variable itself is drawn outside the row too, but not its neighbours. */
    static List<Pointer> along(int length, List<Pointer> all) {
        return all.stream()
                .filter(pointer -> pointer.dimension == 0
                        && (pointer.offset == 0 || (pointer.index() >= 0 && pointer.index() < length)))
                .toList();
    }
}
