package dev.whirled.template;

/** The direction of a scrollbar or of the lines between a grid's cells. */
public enum Axis {
    /** Running from left to right. */
    HORIZONTAL,
    /** Running from top to bottom. */
    VERTICAL
}
