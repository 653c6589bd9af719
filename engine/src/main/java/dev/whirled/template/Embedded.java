package dev.whirled.template;

/** A component in its place among a container's children. */
final class Embedded extends Element {
    private final Component component;

    Embedded(Component component) {
        this.component = component;
    }

    @Override
    String kind() {
        Class<?> type = component.getClass();
        return type.isHidden() || type.isAnonymousClass() ? "component" : "component " + type.getSimpleName();
    }

    @Override
    Node layOut(Layout layout, int availableWidth) {
        Element composed = checkPresent("what compose returned", component.compose(availableWidth));
        return layout.measure(Children.checked(this, composed), availableWidth);
    }

    @Override
    Element duplicate(int depth) {
        return this;
    }

    @Override
    void describeSettings(Settings settings) {}
}
