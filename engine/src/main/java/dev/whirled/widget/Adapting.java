package dev.whirled.widget;

import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.template.internal.layout.Fit;
import dev.whirled.template.internal.layout.Node;

/** Marks what a widget has fitted to its room as able to do with less, so that it yields to a sibling that has none. */
final class Adapting {
    private Adapting() {}

    static Element of(Element fitted, int leastWidth, boolean cramped) {
        return ElementAccess.custom("widget", (self, layout, width, height) -> {
            Node node = layout.measure(fitted, width, height);
            node.fitAcross = cramped ? Fit.SQUEEZED : Fit.ROOMY;
            node.leastWidth = leastWidth;
            return node;
        });
    }
}
