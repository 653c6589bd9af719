package dev.whirled.template;

import dev.whirled.template.internal.ComponentCopies;
import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;

/** A component in its place among a container's children. */
final class Embedded extends Element {
    final Component component;

    Embedded(Component component) {
        this.component = component;
    }

    @Override
    String kind() {
        Class<?> type = component.getClass();
        return type.isHidden() || type.isAnonymousClass() ? "component" : "component " + type.getSimpleName();
    }

    @Override
    Node layOut(Layout layout, int availableWidth, int availableHeight) {
        return layout.measure(this, availableWidth, availableHeight);
    }

    boolean isSized() {
        return component instanceof SizedComponent;
    }

    Element compose(int availableWidth, int availableHeight) {
        int width = Math.max(1, availableWidth);
        Element composed = component instanceof SizedComponent sized && availableHeight != Layout.UNBOUNDED
                ? sized.compose(width, Math.max(1, availableHeight))
                : component.compose(width);
        return Children.checked(this, checkPresent("what compose returned", composed));
    }

    @Override
    Element duplicate(int depth) {
        return new Embedded(ComponentCopies.of(component));
    }

    @Override
    void describeSettings(Settings settings) {}
}
