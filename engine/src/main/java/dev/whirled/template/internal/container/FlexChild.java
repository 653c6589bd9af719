package dev.whirled.template.internal.container;

import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.Fit;
import dev.whirled.template.internal.layout.SizeRequest;

/** A box's child whose size is not final yet, and how its latest try went. */
final class FlexChild {
    final int index;
    final Element element;
    final Element composed;
    final SizeRequest claim;
    int offered;
    int size;
    int least;
    int nodes;
    boolean settled = true;
    /** Whether it must be offered just its share, even if all fits. */
    boolean exacting;

    Fit fit = Fit.RIGID;
    Demand demand = Demand.UNBOUNDED;

    /** The order in which children get their shares, so that what one leaves goes to those that can use it. */
    enum Demand {
        ABOVE_SHARE,
        SATISFIED,
        WANTS_MORE,
        UNBOUNDED
    }

    FlexChild(int index, Element element, Element composed, SizeRequest claim) {
        this.index = index;
        this.element = element;
        this.composed = composed;
        this.claim = claim;
    }
}
