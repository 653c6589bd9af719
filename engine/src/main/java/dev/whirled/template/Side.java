package dev.whirled.template;

/** A side of a container. */
public enum Side {
    /** The upper side. */
    TOP,
    /** The right side. */
    RIGHT,
    /** The lower side. */
    BOTTOM,
    /** The left side. */
    LEFT
}
