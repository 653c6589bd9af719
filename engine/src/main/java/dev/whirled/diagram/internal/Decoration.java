package dev.whirled.diagram.internal;

import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How the numbered nodes of a diagram are set apart.
 *
 * @param marks its marks and pointers
 * @param styles the style of each node, as far as the list goes
 */
public record Decoration(Marks marks, List<Style> styles) {
    /** Where a pointer points that has no node. */
    public static final int NULL = -1;
    /** Where a pointer points whose node the diagram lacks. */
    public static final int ELSEWHERE = -2;

    public Style unmarked(int node) {
        return node < styles.size() ? styles.get(node) : Style.NONE;
    }

    public Style style(int node) {
        return marks.style(node, unmarked(node));
    }

    /** Returns the nodes to keep in view, the most wanted first. */
    public int[] focus() {
        return Arrays.stream(marks.focus())
                .filter(node -> node >= 0)
                .mapToInt(node -> (int) node)
                .distinct()
                .toArray();
    }

    /** Returns a line about the pointers that have no node to point at, which is empty if there are none. */
    public StyledText loosePointers() {
        List<StyledText> parts = new ArrayList<>();
        marks.pointers()
                .headMap(0L)
                .forEach((node, names) -> parts.add(StyledText.of(
                        Styles.POINTER.apply(names, "►"), Styles.FAINT.apply(node == NULL ? " null" : " elsewhere"))));
        return StyledText.join("  ", parts);
    }
}
