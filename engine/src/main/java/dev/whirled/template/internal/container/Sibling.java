package dev.whirled.template.internal.container;

import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.Claim;
import dev.whirled.template.internal.layout.Fit;

/** A box's child whose size is not final yet, and how its latest try went. */
final class Sibling {
    final int index;
    final Element element;
    final Element composed;
    final Claim claim;
    int offered;
    int size;
    int least;
    int nodes;
    boolean settled = true;
    /** Whether it must be offered just its share, even if all fits. */
    boolean exacting;

    Fit fit = Fit.RIGID;
    Appetite appetite = Appetite.ENDLESS;

    /** The order in which children get their shares, so that what one leaves goes to those that can use it. */
    enum Appetite {
        STUBBORN,
        MODEST,
        HUNGRY,
        ENDLESS
    }

    Sibling(int index, Element element, Element composed, Claim claim) {
        this.index = index;
        this.element = element;
        this.composed = composed;
        this.claim = claim;
    }
}
