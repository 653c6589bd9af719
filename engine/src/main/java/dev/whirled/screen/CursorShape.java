package dev.whirled.screen;

/** How a terminal draws its cursor. */
public enum CursorShape {
    /** Over the whole cell, as a terminal starts. */
    BLOCK,
    /** A line below the cell. */
    UNDERLINE,
    /** A line before the cell. */
    BAR
}
