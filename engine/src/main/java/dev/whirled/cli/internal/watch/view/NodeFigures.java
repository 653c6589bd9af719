package dev.whirled.cli.internal.watch.view;

import static dev.whirled.diagram.Diagrams.linkedList;
import static dev.whirled.diagram.Diagrams.tree;

import dev.whirled.cli.internal.watch.model.ClassShape;
import dev.whirled.cli.internal.watch.model.HeapObject;
import dev.whirled.cli.internal.watch.model.ProgramState;
import dev.whirled.cli.internal.watch.model.Step;
import dev.whirled.cli.internal.watch.model.Value;
import dev.whirled.diagram.ListDiagram;
import dev.whirled.diagram.NodeDiagram;
import dev.whirled.diagram.TreeDiagram;
import dev.whirled.text.StyledText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws linked objects: as a list where each has one link, and else as a tree. */
final class NodeFigures {
    private final Step step;
    private final ProgramState state;
    private final ValueText text;
    private final List<Entrance> entrances = new ArrayList<>();
    private final Map<Value, String> edgeLabels = new HashMap<>();

    /**
     * A way to a node from outside its structure.
     *
     * @param isPointer whether it is a variable that the current line can use, or a field of one
     */
    record Entrance(Value node, String name, StyledText title, boolean isInScope, boolean isPointer) {}

    NodeFigures(Step step, ValueText text) {
        this.step = step;
        this.text = text;
        state = step.now();
    }

    /** Takes the entrances in the order in which to draw their structures. */
    void add(Entrance entrance) {
        entrances.add(entrance);
    }

    List<Figure> figures() {
        Map<Entrance, Map<Value, Integer>> roots = new LinkedHashMap<>();
        for (Entrance entrance : entrances) {
            if (roots.values().stream().noneMatch(reached -> reached.containsKey(entrance.node()))) {
                Map<Value, Integer> reached = levels(entrance.node());
                roots.keySet().removeIf(root -> reached.containsKey(root.node()));
                roots.put(entrance, reached);
            }
        }
        List<Figure> figures = new ArrayList<>();
        Map<String, List<Entrance>> chains = new LinkedHashMap<>();
        roots.forEach((root, reached) -> {
            if (reached.size() == 1 && !root.isPointer() && root.name().endsWith("]")) {
                // It is whole in the cell that holds it.
                return;
            }
            if (shape(root.node()).isListNode()) {
                chains.computeIfAbsent(
                                root.name().endsWith("]")
                                        ? root.name()
                                        : shape(root.node()).name(),
                                any -> new ArrayList<>())
                        .add(root);
            } else {
                figures.add(treeFigure(root, reached));
            }
        });
        chains.values().forEach(heads -> figures.add(listFigure(heads)));
        return figures;
    }

    private Figure treeFigure(Entrance root, Map<Value, Integer> levels) {
        boolean isMixed = levels.keySet().stream()
                        .map(state::object)
                        .filter(Objects::nonNull)
                        .map(HeapObject::type)
                        .distinct()
                        .count()
                > 1;
        TreeDiagram<Long> diagram = tree(
                id(root.node()),
                node -> children(new Value.Reference(node)).stream()
                        .map(NodeFigures::id)
                        .toList(),
                node -> label(new Value.Reference(node), isMixed));
        boolean isInScope = decorate(diagram, levels.keySet(), List.of());
        int width = levels.keySet().stream()
                        .mapToInt(node -> label(node, isMixed).width() + 2)
                        .sum()
                + 12;
        return new Figure(
                StyledText.of(root.title(), " ", isMixed ? "" : legend(root.node())),
                width,
                2 * Collections.max(levels.values()) + 1,
                isInScope,
                (columns, rows) -> Looks.rows(diagram, columns, rows));
    }

    private Figure listFigure(List<Entrance> heads) {
        Entrance first = heads.get(0);
        ListDiagram<Long> diagram = linkedList(
                id(first.node()),
                node -> children(new Value.Reference(node)).stream()
                        .findFirst()
                        .map(NodeFigures::id)
                        .orElse(null),
                node -> label(new Value.Reference(node), false));
        Set<Value> nodes = new LinkedHashSet<>();
        int width = 0;
        for (Entrance head : heads) {
            Set<Value> chain = levels(head.node()).keySet();
            nodes.addAll(chain);
            width = Math.max(
                    width,
                    chain.stream()
                                    .mapToInt(node -> label(node, false).width() + 8)
                                    .sum()
                            + 12);
        }
        boolean isInScope = decorate(diagram, nodes, heads);
        diagram.previous(node -> state.object(new Value.Reference(node)) instanceof HeapObject.Instance instance
                        && !instance.shape().backLinks().isEmpty()
                ? id(instance.values().get(instance.shape().backLinks().get(0)))
                : null);
        StyledText name = heads.size() == 1 ? first.title() : Looks.NAME.apply("linked lists");
        return new Figure(
                StyledText.of(name, " ", legend(first.node())),
                width,
                4 * heads.size(),
                isInScope,
                (columns, rows) -> Looks.rows(diagram, columns, rows));
    }

    /** Adds pointers and marks, and tells whether the current line can reach any of the nodes. */
    private boolean decorate(NodeDiagram<Long, ?> diagram, Set<Value> nodes, List<Entrance> heads) {
        // A pointer starts a row, so the heads' come first.
        heads.stream()
                .filter(head -> heads.size() > 1 || head.isPointer())
                .forEach(head -> diagram.pointer(head.name(), id(head.node())));
        entrances.stream()
                .filter(entrance ->
                        entrance.isPointer() && nodes.contains(entrance.node()) && !heads.contains(entrance))
                .filter(entrance -> heads.stream()
                        .noneMatch(head -> heads.size() > 1
                                && head.node().equals(entrance.node())
                                && head.name().equals(entrance.name())))
                .forEach(entrance -> diagram.pointer(entrance.name(), id(entrance.node())));
        nodes.stream().filter(this::isChanged).forEach(node -> diagram.mark(id(node)));
        return entrances.stream().anyMatch(entrance -> entrance.isInScope() && nodes.contains(entrance.node()));
    }

    private boolean isChanged(Value node) {
        HeapObject object = state.object(node);
        return object != null
                && (step.earlier(node) != null
                        || step.before().object(node) == null
                        || object.values().stream().anyMatch(part -> !text.isNode(part) && step.earlier(part) != null));
    }

    private StyledText label(Value node, boolean withType) {
        StyledText label = text.label(node);
        HeapObject object = state.object(node);
        List<CharSequence> parts = Stream.of(
                        edgeLabels.getOrDefault(node, ""), withType && object != null ? object.type() : "", label)
                .filter(part -> !part.isEmpty())
                .map(CharSequence.class::cast)
                .toList();
        return parts.isEmpty() ? StyledText.of("•") : StyledText.join(" ", parts);
    }

    private StyledText legend(Value node) {
        ClassShape shape = shape(node);
        String fields =
                ValueText.dataFields(shape).stream().map(shape.fields()::get).collect(Collectors.joining(","));
        return Looks.FAINT.apply(shape.name() + (fields.isEmpty() ? "" : "(" + fields + ")"));
    }

    private ClassShape shape(Value node) {
        return ((HeapObject.Instance) Objects.requireNonNull(state.object(node))).shape();
    }

    /** Returns the nodes that a node leads to, each with its distance. */
    private Map<Value, Integer> levels(Value root) {
        Map<Value, Integer> levels = new LinkedHashMap<>(Map.of(root, 0));
        for (Deque<Value> open = new ArrayDeque<>(List.of(root)); !open.isEmpty(); ) {
            Value node = open.remove();
            int level = levels.getOrDefault(node, 0) + 1;
            for (Value child : children(node)) {
                if (child instanceof Value.Reference && levels.putIfAbsent(child, level) == null) {
                    open.add(child);
                }
            }
        }
        return levels;
    }

    /** Keeps a null link, so that a left child is told from a right one. */
    private List<Value> children(Value node) {
        if (!(state.object(node) instanceof HeapObject.Instance instance)) {
            return List.of();
        }
        List<Value> children = new ArrayList<>();
        for (int link : instance.shape().links()) {
            Value target = instance.values().get(link);
            HeapObject held = state.object(target);
            if (held instanceof HeapObject.Entries map) {
                for (int place = 0; place < map.keys().size(); place++) {
                    boolean isKeyNode = text.isNode(map.keys().get(place));
                    Value child = (isKeyNode ? map.keys() : map.mapped()).get(place);
                    children.add(child);
                    if (!isKeyNode) {
                        edgeLabels.putIfAbsent(child, text.of(map.keys().get(place), 8) + ":");
                    }
                }
            } else if (held instanceof HeapObject.Elements all) {
                for (int place = 0; place < all.values().size(); place++) {
                    Value child = all.values().get(place);
                    if (child instanceof Value.Reference) {
                        children.add(child);
                        if (all.isArray()) {
                            edgeLabels.putIfAbsent(child, "[" + all.indexOf(place) + "]");
                        }
                    }
                }
            } else if (held instanceof HeapObject.Holder holder) {
                children.addAll(holder.values());
            } else {
                children.add(target);
            }
        }
        return children;
    }

    private static @Nullable Long id(Value value) {
        return value instanceof Value.Reference reference ? reference.id() : null;
    }
}
