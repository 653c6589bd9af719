package dev.whirled.template.internal;

import dev.whirled.template.Component;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** Lets a template's copy take copies of the diagrams in it, whose package comes after this one. */
public final class ComponentCopies {
    private static final List<UnaryOperator<Component>> COPIERS = new CopyOnWriteArrayList<>();

    private ComponentCopies() {}

    /** Called by the class of a diagram, or of what can hold one, as it loads. The function returns other components as they are. */
    public static void install(UnaryOperator<Component> copy) {
        COPIERS.add(copy);
    }

    /** Returns a copy of a diagram or of what holds one, and any other component as it is. */
    public static Component of(Component component) {
        Component result = component;
        for (UnaryOperator<Component> copier : COPIERS) {
            result = copier.apply(result);
        }
        return result;
    }
}
