package dev.whirled.template;

/** A place for a title on a border. */
public enum TitleSlot {
    /** On the top edge, after the corner. */
    TOP_LEFT,
    /** On the top edge, midway between the other two titles. */
    TOP_CENTER,
    /** On the top edge, before the corner. */
    TOP_RIGHT,
    /** On the bottom edge, after the corner. */
    BOTTOM_LEFT,
    /** On the bottom edge, midway between the other two titles. */
    BOTTOM_CENTER,
    /** On the bottom edge, before the corner. */
    BOTTOM_RIGHT
}
