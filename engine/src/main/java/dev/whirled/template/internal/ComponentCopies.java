package dev.whirled.template.internal;

import dev.whirled.template.Component;
import java.util.function.UnaryOperator;

/** Lets a template's copy take copies of the diagrams in it, whose package comes after this one. */
public final class ComponentCopies {
    private static volatile UnaryOperator<Component> copier = UnaryOperator.identity();

    private ComponentCopies() {}

    /** Called by the diagrams' base class as it loads. */
    public static void install(UnaryOperator<Component> copy) {
        copier = copy;
    }

    /** Returns a copy of a diagram, and any other component as it is. */
    public static Component of(Component component) {
        return copier.apply(component);
    }
}
