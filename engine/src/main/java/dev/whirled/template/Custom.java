package dev.whirled.template;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;

/** The element of a built-in widget that measures and paints itself. */
final class Custom extends Element {
    private final String kind;
    private final ElementAccess.Widget widget;

    Custom(String kind, ElementAccess.Widget widget) {
        this.kind = kind;
        this.widget = widget;
    }

    @Override
    String kind() {
        return kind;
    }

    @Override
    Node layOut(Layout layout, int availableWidth, int availableHeight) {
        return widget.layOut(this, layout, availableWidth, availableHeight);
    }

    @Override
    Element duplicate(int depth) {
        return this;
    }

    @Override
    void describeSettings(Settings settings) {}
}
