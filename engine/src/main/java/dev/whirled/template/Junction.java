package dev.whirled.template;

/** A place, other than a {@link Corner}, where lines meet. */
public enum Junction {
    /** Where a line between columns meets the top: {@code ┬}. */
    TOP,
    /** Where a line between rows meets the right side: {@code ┤}. */
    RIGHT,
    /** Where a line between columns meets the bottom: {@code ┴}. */
    BOTTOM,
    /** Where a line between rows meets the left side: {@code ├}. */
    LEFT,
    /** Where a line between columns crosses one between rows: {@code ┼}. */
    CROSS
}
