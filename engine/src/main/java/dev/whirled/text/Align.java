package dev.whirled.text;

/** Where things go across a width. With one thing to place, the last three act as left, centre and centre. */
public enum Align {
    /** At the left. */
    LEFT,
    /** In the middle; an odd spare column goes to the right. */
    CENTER,
    /** At the right. */
    RIGHT,
    /** Spread out, with no room at the ends. */
    BETWEEN,
    /** Spread out, with half a gap at each end. */
    AROUND,
    /** Spread out, with a whole gap at each end. */
    EVENLY
}
