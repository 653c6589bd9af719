package dev.whirled.template;

import dev.whirled.template.internal.layout.Layout;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Turns what users give a container into elements. */
final class Children {
    private final Element parent;
    private Element[] elements;
    private int count;

    private Children(Element parent, int expected) {
        this.parent = parent;
        this.elements = new Element[expected];
    }

    static Element[] of(Element parent, @Nullable Object @Nullable [] given) {
        Object[] all = parent.checkPresent("the array of children", given);
        Children children = new Children(
                parent, all.length == 1 && all[0] instanceof Collection<?> only ? only.size() : all.length);
        for (Object child : all) {
            children.add(child, 0);
        }
        return children.count == children.elements.length
                ? children.elements
                : Arrays.copyOf(children.elements, children.count);
    }

    static Element checked(Element parent, Element child) {
        if (child instanceof Template) {
            throw parent.invalid("a template is a whole screen and cannot be a child; use box(...) for a part");
        }
        return child;
    }

    private void add(@Nullable Object child, int depth) {
        Layout.checkDepth(depth);
        if (child instanceof Element element) {
            append(checked(parent, element));
        } else if (child instanceof CharSequence text) {
            append(new Text(text));
        } else if (child instanceof Number || child instanceof Character) {
            append(new Text(child.toString()));
        } else if (child instanceof Component component) {
            append(new Embedded(component));
        } else if (child instanceof Iterable<?> several && !(child instanceof Path)) {
            for (Object each : several) {
                add(each, depth + 1);
            }
        } else if (child != null && child.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(child); i++) {
                add(Array.get(child, i), depth + 1);
            }
        } else {
            throw parent.invalid("child " + (count + 1) + " is "
                    + (child == null ? "null" : "a " + child.getClass().getName())
                    + "; a child is an element, a component, a string, a number, or a collection or array of those");
        }
    }

    private void append(Element element) {
        if (count == elements.length) {
            Layout.checkCount(count);
            elements = Arrays.copyOf(elements, 2 * count + 4);
        }
        elements[count++] = element;
    }
}
