package dev.whirled.template;

/** The direction in which children follow one another. */
public enum Flow {
    /** Left to right. A grid fills row by row. */
    L2R,
    /** Right to left. A grid fills row by row, with its columns mirrored. */
    R2L,
    /** Top to bottom. A grid fills column by column. */
    T2B,
    /** Bottom to top. A grid fills column by column, with its rows mirrored. */
    B2T
}
