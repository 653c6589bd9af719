package dev.whirled.widget.internal;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.internal.ComponentCopies;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.text.Printable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Copies of widgets for a cell or a panel. Such a copy stays as the widget is now, and gives way to its room even where
 * the widget has a width of its own.
 */
public final class FittingCopies {
    private static final Map<Class<?>, Function<Component, Component>> MAKERS = new ConcurrentHashMap<>();

    private FittingCopies() {}

    /** Called by each widget's class as it loads. */
    public static <W extends Component> void register(Class<W> type, Function<W, Component> maker) {
        MAKERS.put(type, widget -> maker.apply(type.cast(widget)));
    }

    /** Returns a copy of a widget, or of an element with the widgets in it. What cannot be copied is shared. */
    public static Printable of(Printable shown) {
        if (shown instanceof Element element) {
            return ElementAccess.get().copy(element, FittingCopies::ofComponent);
        }
        return shown instanceof Component component ? ofComponent(component) : shown;
    }

    /** Returns a copy of a built-in widget or a diagram, and any other component as it is. */
    public static Component ofComponent(Component component) {
        Function<Component, Component> maker = MAKERS.get(component.getClass());
        return maker == null ? ComponentCopies.of(component) : maker.apply(component);
    }
}
