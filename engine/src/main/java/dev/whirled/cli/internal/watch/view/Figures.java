package dev.whirled.cli.internal.watch.view;

import dev.whirled.cli.internal.watch.model.Call;
import dev.whirled.cli.internal.watch.model.Event;
import dev.whirled.cli.internal.watch.model.HeapObject;
import dev.whirled.cli.internal.watch.model.ProgramState;
import dev.whirled.cli.internal.watch.model.Step;
import dev.whirled.cli.internal.watch.model.Value;
import dev.whirled.cli.internal.watch.model.Variable;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses what to draw of a step. Each structure is drawn once, under the name that the current line has for it. The
 * callers' structures are drawn too, so that the picture stays while a helper method runs.
 */
final class Figures {
    /** A value that is longer has no room in the list of variables. */
    private static final int LONGEST_LISTED = 24;

    private static final int DEEPEST = 2;
    private static final int MOST_FIGURES = 16;

    private final Step step;
    private final ProgramState state;
    private final ValueText text;
    private final CollectionFigures collections;
    private final NodeFigures nodes;
    private final List<Figure> figures = new ArrayList<>();
    private final Set<Value> drawn = new HashSet<>();
    private final Map<Value, Path> innermost = new HashMap<>();
    private final List<Path> paths = new ArrayList<>();
    private int matrices;

    /** A way from a variable of a call to a value. */
    private record Path(String name, Value value, Call call, boolean isInScope, boolean isElement) {}

    private Figures(Step step, ValueText text, ArrayLook look) {
        this.step = step;
        this.text = text;
        state = step.now();
        collections = new CollectionFigures(step, text, look);
        nodes = new NodeFigures(step, text);
    }

    static List<Figure> of(Step step, ValueText text, ArrayLook look) {
        return new Figures(step, text, look).collect();
    }

    private List<Figure> collect() {
        Call top = state.call();
        step.statics()
                .forEach(variable -> follow(new Path(text.name(variable), variable.value(), top, true, false), 0));
        List<Call> stack = top.stack();
        for (int i = stack.size() - 1; i >= 0; i--) {
            Call call = stack.get(i);
            for (Variable variable : step.variables(call)) {
                // The diagram shows a node's own links.
                if (!(variable.name().startsWith("this.") && isInNode(call) && leadsToNodes(variable.value()))) {
                    follow(new Path(variable.name(), variable.value(), call, i == 0, false), 0);
                }
            }
        }
        if (state.event() instanceof Event.Return result) {
            result.value()
                    .filter(value -> value instanceof Value.Reference && !innermost.containsKey(value))
                    .ifPresent(value -> follow(new Path("returned", value, top, true, false), 0));
        }
        for (Path path : paths) {
            if (text.isNode(path.value())) {
                // The outermost call's name for a structure stays the same from step to step.
                nodes.add(new NodeFigures.Entrance(
                        path.value(),
                        path.name(),
                        Looks.NAME.apply(path.name()),
                        path.isInScope(),
                        path.isInScope() && !path.isElement()));
            } else if (figures.size() < MOST_FIGURES && drawn.add(path.value())) {
                draw(innermost.getOrDefault(path.value(), path));
            }
        }
        figures.addAll(0, nodes.figures().stream().limit(MOST_FIGURES).toList());
        return figures;
    }

    private void follow(Path path, int depth) {
        HeapObject object = state.object(path.value());
        if (object == null && !(path.value() instanceof Value.Plain plain && plain.isString() && depth == 0)) {
            return;
        }
        paths.add(path);
        innermost.merge(path.value(), path, (old, next) -> isBetter(next, old) ? next : old);
        if (object instanceof HeapObject.Instance instance && !instance.shape().isNode() && depth < DEEPEST) {
            for (int i = 0; i < instance.values().size(); i++) {
                String name = path.name() + "." + instance.shape().fields().get(i);
                follow(new Path(name, instance.values().get(i), path.call(), path.isInScope(), false), depth + 1);
            }
        } else if (object instanceof HeapObject.Elements all) {
            for (int place = 0; place < all.values().size(); place++) {
                followElement(
                        path, String.valueOf(all.indexOf(place)), all.values().get(place));
            }
        } else if (object instanceof HeapObject.Entries map) {
            for (int place = 0; place < map.keys().size(); place++) {
                if (map.keys().get(place) instanceof Value.Plain key) {
                    followElement(path, key.text(), map.mapped().get(place));
                }
            }
        }
    }

    private void followElement(Path owner, String index, Value element) {
        if (text.isNode(element)) {
            paths.add(new Path(owner.name() + "[" + index + "]", element, owner.call(), owner.isInScope(), true));
        }
    }

    private static boolean isBetter(Path next, Path old) {
        return next.isInScope() != old.isInScope()
                ? next.isInScope()
                : next.call().depth() > old.call().depth()
                        || (old.name().contains(".") && !next.name().contains("."));
    }

    private void draw(Path path) {
        Value value = path.value();
        HeapObject object = state.object(value);
        if (object instanceof HeapObject.Elements all) {
            boolean isArguments = all.size() == 0 && all.isArray();
            if (!isArguments && !isRow(value)) {
                // Tall figures come first, so that low ones can pile up beside them.
                figures.add(
                        collections.isMatrix(all) ? matrices++ : figures.size(),
                        collections.elements(value, all, title(path), path.isInScope(), pointers(value)));
            }
        } else if (object instanceof HeapObject.Entries map) {
            figures.add(collections.entries(value, map, title(path), path.isInScope()));
        } else if (path.isInScope() && object instanceof HeapObject.Instance instance) {
            List<Integer> rest = IntStream.range(0, instance.values().size())
                    .filter(place -> !hasOwnFigure(instance.values().get(place)))
                    .boxed()
                    .toList();
            if (!rest.isEmpty() && isLong(value)) {
                figures.add(collections.fields(value, instance, rest, title(path), true));
            }
        } else if (path.isInScope()) {
            if (value instanceof Value.Plain plain
                    && names(value).stream().anyMatch(state.call().method()::indexes)
                    && plain.text().matches("\"[^\\\\…]+\"")) {
                figures.add(CollectionFigures.characters(
                        plain.text().substring(1, plain.text().length() - 1), title(path), true, pointers(value)));
            } else if (isLong(value)
                    && !(object instanceof HeapObject.Holder holder
                            && holder.values().isEmpty())) {
                figures.add(CollectionFigures.paragraph(text.of(value, 400), title(path), true));
            }
        }
    }

    /** Tells whether an array is in view as a row of a matrix, where it has its variable's name. */
    private boolean isRow(Value value) {
        return pointers(value).isEmpty()
                && innermost.keySet().stream()
                        .anyMatch(other -> !other.equals(value)
                                && state.object(other) instanceof HeapObject.Elements rows
                                && rows.values().contains(value)
                                && collections.isMatrix(rows));
    }

    private boolean isLong(Value value) {
        return text.of(value, 2 * LONGEST_LISTED).width() > LONGEST_LISTED;
    }

    private boolean hasOwnFigure(Value value) {
        HeapObject object = state.object(value);
        return innermost.containsKey(value)
                && (text.isNode(value)
                        || object instanceof HeapObject.Elements
                        || object instanceof HeapObject.Entries);
    }

    private boolean isInNode(Call call) {
        return call.variables().stream()
                .anyMatch(variable -> variable.name().equals("this") && text.isNode(variable.value()));
    }

    private boolean leadsToNodes(Value value) {
        HeapObject object = state.object(value);
        return object != null
                && (text.isNode(value)
                        || object.values().isEmpty()
                        || object.values().stream().anyMatch(text::isNode));
    }

    /** Returns the index variables of the current line's method, under any name that it has for the value. */
    private List<Pointer> pointers(Value value) {
        List<String> names = names(value);
        Set<Pointer> pointers = new LinkedHashSet<>();
        for (Variable variable : step.scope()) {
            OptionalInt index = variable.value() instanceof Value.Plain plain ? plain.index() : OptionalInt.empty();
            for (int dimension : index.isPresent() ? List.of(0, 1) : List.<Integer>of()) {
                for (String name : names) {
                    for (int offset : state.call().method().offsets(variable.simpleName(), name, dimension)) {
                        pointers.add(new Pointer(variable.simpleName(), index.getAsInt(), offset, dimension));
                    }
                }
            }
        }
        return List.copyOf(pointers);
    }

    private List<String> names(Value value) {
        return paths.stream()
                .filter(path -> path.isInScope() && path.value().equals(value))
                .map(path -> path.name().substring(path.name().lastIndexOf('.') + 1))
                .distinct()
                .toList();
    }

    private static StyledText title(Path path) {
        return StyledText.of(
                Looks.NAME.apply(path.name()),
                path.isInScope() ? "" : " in " + path.call().method().name());
    }
}
