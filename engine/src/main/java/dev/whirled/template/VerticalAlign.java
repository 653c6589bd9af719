package dev.whirled.template;

/** Where things go down a height. With one thing to place, the last three act as top, middle and middle. */
public enum VerticalAlign {
    /** At the top. */
    TOP,
    /** In the middle; an odd spare row goes below. */
    MIDDLE,
    /** At the bottom. */
    BOTTOM,
    /** Spread out, with no room at the ends. */
    BETWEEN,
    /** Spread out, with half a gap at each end. */
    AROUND,
    /** Spread out, with a whole gap at each end. */
    EVENLY
}
