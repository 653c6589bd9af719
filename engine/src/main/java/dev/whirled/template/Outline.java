package dev.whirled.template;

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
        line(node.element(), " " + node.width + "x" + node.height + " at " + left + "," + top, depth);
        if (node instanceof ContainerNode container) {
            for (Node child : container.children) {
                add(child, left + child.x, top + child.y, depth + 1);
            }
        }
    }

    private void line(Element element, String place, int depth) {
        text.append("  ".repeat(depth))
                .append(element)
                .append(place)
                .append(Settings.of(element))
                .append('\n');
    }
}
