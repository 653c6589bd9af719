package dev.whirled.template;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;

/** A tree of elements as indented lines. */
final class Outline {
    private final StringBuilder text = new StringBuilder();

    private Outline() {}

    static String ofElements(Element root) {
        Outline outline = new Outline();
        outline.add(root, 0);
        return outline.text.toString();
    }

    static String ofNodes(Node root) {
        Outline outline = new Outline();
        outline.add(root, 0, 0, 0);
        return outline.text.toString();
    }

    private void add(Element element, int depth) {
        Layout.checkDepth(depth);
        line(element, "", depth);
        if (element instanceof Container<?> container) {
            for (Element child : container.children) {
                add(child, depth + 1);
            }
        }
    }

    private void add(Node node, long left, long top, int depth) {
        line(node.element, " " + node.width + "x" + node.height + " at " + left + "," + top, depth);
        for (Node child : node.children()) {
            add(child, left + child.x, top + child.y, depth + 1);
        }
    }

    private void line(Element element, String place, int depth) {
        Settings settings = new Settings();
        element.describeSettings(settings);
        text.append("  ".repeat(depth))
                .append(element)
                .append(place)
                .append(settings)
                .append('\n');
    }
}
