package dev.whirled.template;

/** A corner of a border. */
public enum Corner {
    /** Where the top meets the left side. */
    TOP_LEFT,
    /** Where the top meets the right side. */
    TOP_RIGHT,
    /** Where the bottom meets the left side. */
    BOTTOM_LEFT,
    /** Where the bottom meets the right side. */
    BOTTOM_RIGHT
}
