package dev.whirled.examples;

import static dev.whirled.diagram.Diagrams.binaryTree;
import static dev.whirled.template.Elements.column;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.Template;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Inserts keys in a binary search tree. The factory draws the very nodes that the driver changes. */
public final class SearchTree implements Visualization {
    private static final List<Integer> KEYS = List.of(50, 30, 70, 20, 40, 60, 85, 35, 65, 10, 45, 90, 80, 25, 62);

    private final Node root = new Node(KEYS.get(0));
    private final List<Node> path = new ArrayList<>();
    private Node current = root;

    private static final class Node {
        final int key;

        @Nullable
        Node left;

        @Nullable
        Node right;

        Node(int key) {
            this.key = key;
        }
    }

    public static void main(String[] args) {
        Player.play(new SearchTree());
    }

    @Override
    public void drive(Producer producer) {
        for (int key : KEYS.subList(1, KEYS.size())) {
            path.clear();
            insert(root, key, producer);
        }
    }

    private Node insert(@Nullable Node node, int key, Producer producer) {
        if (node == null) {
            return new Node(key);
        }
        current = node;
        path.add(node);
        boolean less = key < node.key;
        producer.send(Frame.of("compare").with("says", key + (less ? " < " : " > ") + node.key));
        Node child = insert(less ? node.left : node.right, key, producer);
        if (less) {
            node.left = child;
        } else {
            node.right = child;
        }
        if (!path.contains(child)) {
            current = child;
            producer.send(Frame.of("insert").with("says", "Inserted " + key));
        }
        return node;
    }

    @Override
    public int refreshRate() {
        return 2;
    }

    @Override
    public Template template(Frame frame) {
        var tree = binaryTree(root, node -> node.left, node -> node.right, node -> node.key);
        tree.markAll(path, Color.BLUE).mark(current);
        return Template.of(column(frame.getString("says"), " ", tree).align(Align.CENTER))
                .align(Align.CENTER);
    }
}
