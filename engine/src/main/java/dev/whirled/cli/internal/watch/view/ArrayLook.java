package dev.whirled.cli.internal.watch.view;

/** How to draw an array or a list of numbers. */
public enum ArrayLook {
    /** As cells while they fit, and else as bars. */
    AUTO,
    CELLS,
    BARS
}
