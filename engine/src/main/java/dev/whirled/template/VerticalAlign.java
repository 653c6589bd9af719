package dev.whirled.template;

import dev.whirled.text.Align;

/** Where things go down a height. With one thing to place, the last three act as top, middle and middle. */
public enum VerticalAlign {
    /** At the top. */
    TOP(Align.LEFT),
    /** In the middle; an odd spare row goes below. */
    MIDDLE(Align.CENTER),
    /** At the bottom. */
    BOTTOM(Align.RIGHT),
    /** Spread out, with no room at the ends. */
    BETWEEN(Align.BETWEEN),
    /** Spread out, with half a gap at each end. */
    AROUND(Align.AROUND),
    /** Spread out, with a whole gap at each end. */
    EVENLY(Align.EVENLY);

    final Align arithmetic;

    VerticalAlign(Align arithmetic) {
        this.arithmetic = arithmetic;
    }
}
