package dev.whirled.cli.internal.watch.view;

import dev.whirled.cli.internal.watch.model.ClassShape;
import dev.whirled.cli.internal.watch.model.HeapObject;
import dev.whirled.cli.internal.watch.model.ProgramState;
import dev.whirled.cli.internal.watch.model.Step;
import dev.whirled.cli.internal.watch.model.Value;
import dev.whirled.cli.internal.watch.model.Variable;
import dev.whirled.text.StyledText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Spells a step's values on one line, with what has changed marked. An object inside itself is {@code ↺}, one inside
 * another that has a variable of its own is {@code →name}, and any other that is held twice has a number.
 */
public final class ValueText {
    private static final int DEEPEST = 4;
    private static final int NODE_LABEL = 18;

    private final Step step;
    private final ProgramState state;
    private final Map<Value, String> names = new HashMap<>();
    private final Map<Value, Integer> numbers = new HashMap<>();
    private final Set<Value> enclosing = new HashSet<>();

    public ValueText(Step step) {
        this.step = step;
        state = step.now();
        step.scope().forEach(variable -> names.putIfAbsent(variable.value(), name(variable)));
        numberShared();
    }

    /** Returns a variable's name, without its class unless another variable in scope has the same. */
    public String name(Variable variable) {
        String simple = variable.simpleName();
        boolean isStatic = !variable.name().equals(simple) && !variable.name().startsWith("this.");
        return isStatic
                        && step.scope().stream()
                                        .filter(other -> other.simpleName().equals(simple))
                                        .count()
                                == 1
                ? simple
                : variable.name();
    }

    /** Returns a value in about so many columns: what a collection has beyond them is left out. */
    public StyledText of(Value value, int room) {
        if (value instanceof Value.Plain plain) {
            return value.equals(Value.NULL) ? Looks.FAINT.apply("null") : StyledText.of(plain.text());
        }
        HeapObject object = state.object(value);
        if (object == null || enclosing.size() >= DEEPEST) {
            return Looks.FAINT.apply(object == null ? "…" : object.type() + "…");
        } else if (!enclosing.add(value)) {
            return Looks.SHARED.apply("↺", names.getOrDefault(value, object.type()));
        }
        try {
            return StyledText.of(number(value), contents(value, object, room));
        } finally {
            enclosing.remove(value);
        }
    }

    /** Returns a value that stands inside another. */
    StyledText inside(Value owner, Value value, int room) {
        boolean isOutermost = enclosing.add(owner);
        try {
            return value instanceof Value.Reference
                            && names.containsKey(value)
                            && !enclosing.contains(value)
                            && !isNode(value)
                    ? Looks.SHARED.apply("→", names.get(value))
                    : of(value, room);
        } finally {
            if (isOutermost) {
                enclosing.remove(owner);
            }
        }
    }

    /** Returns the number of an object that is held twice, with a blank after it, or else nothing. */
    StyledText number(Value value) {
        return numbers.containsKey(value) ? Looks.SHARED.apply("#" + numbers.get(value) + " ") : StyledText.of();
    }

    /** Returns the name of the first variable in scope that refers to an object. */
    Optional<String> nameOf(Value value) {
        return value instanceof Value.Reference ? Optional.ofNullable(names.get(value)) : Optional.empty();
    }

    boolean isNode(Value value) {
        return state.object(value) instanceof HeapObject.Instance instance
                && instance.shape().isNode();
    }

    /** Returns what a node holds besides its links. A boolean is its field's name, if it is true. */
    StyledText label(Value value) {
        if (!(state.object(value) instanceof HeapObject.Instance node)) {
            return of(value, NODE_LABEL).truncate(NODE_LABEL);
        }
        List<StyledText> parts = new ArrayList<>();
        for (int place : dataFields(node.shape())) {
            Value field = node.values().get(place);
            if (field.equals(new Value.Plain("true"))) {
                parts.add(StyledText.of(node.shape().fields().get(place)));
            } else if (!field.equals(new Value.Plain("false"))) {
                parts.add(inside(value, field, NODE_LABEL));
            }
        }
        return StyledText.join(",", parts).truncate(NODE_LABEL);
    }

    static List<Integer> dataFields(ClassShape shape) {
        return IntStream.range(0, shape.fields().size())
                .filter(place ->
                        !shape.links().contains(place) && !shape.backLinks().contains(place))
                .boxed()
                .toList();
    }

    /** Returns an entry of a map, by its place. */
    StyledText entry(Value map, HeapObject.Entries entries, int place, int room) {
        return StyledText.of(
                inside(map, entries.keys().get(place), room),
                "=",
                inside(map, entries.mapped().get(place), room));
    }

    private StyledText contents(Value value, HeapObject object, int room) {
        if (object instanceof HeapObject.Elements all) {
            return joined(
                    "[",
                    all.size(),
                    room,
                    "]",
                    (index, left) -> all.get(index).equals(Value.UNREAD)
                            ? null
                            : Looks.changedIf(
                                    step.isElementChanged(value, index), inside(value, all.get(index), left)));
        } else if (object instanceof HeapObject.Entries map) {
            return joined(
                    "{",
                    map.size(),
                    room,
                    "}",
                    (place, left) -> place >= map.keys().size()
                            ? null
                            : Looks.changedIf(step.isEntryChanged(value, place), entry(value, map, place, left)));
        } else if (object instanceof HeapObject.Instance entry && entry.shape().equals(ClassShape.MAP_ENTRY)) {
            return StyledText.of(
                    inside(value, entry.values().get(0), room),
                    "=",
                    Looks.changedIf(
                            step.isFieldChanged(value, 1),
                            inside(value, entry.values().get(1), room)));
        } else if (isNode(value)) {
            StyledText label = label(value);
            return label.isEmpty() ? StyledText.of(object.type()) : StyledText.of(object.type(), "(", label, ")");
        } else if (object.values().isEmpty()) {
            return StyledText.of(object.type());
        }
        return joined(
                object.type() + "(",
                object.values().size(),
                room,
                ")",
                (place, left) -> StyledText.of(
                        object instanceof HeapObject.Instance instance
                                ? instance.shape().fields().get(place) + "="
                                : "",
                        Looks.changedIf(
                                step.isFieldChanged(value, place),
                                inside(value, object.values().get(place), left))));
    }

    private static StyledText joined(
            String open, int size, int room, String close, BiFunction<Integer, Integer, @Nullable StyledText> part) {
        List<StyledText> parts = new ArrayList<>();
        int left = room - open.length() - close.length();
        while (parts.size() < size) {
            StyledText next = left > 0 ? part.apply(parts.size(), left) : null;
            String rest = "… " + (size - parts.size()) + " more";
            if (next == null || (!parts.isEmpty() && next.width() + (parts.size() < size - 1 ? 3 : 0) > left)) {
                parts.add(Looks.FAINT.apply(rest.length() <= left ? rest : "…"));
                break;
            }
            parts.add(next);
            left -= next.width() + 2;
        }
        return StyledText.of(open, StyledText.join(", ", parts), close);
    }

    private void numberShared() {
        Set<Value> seen = new HashSet<>();
        Set<Value> held = new HashSet<>();
        Deque<Value> open = new ArrayDeque<>();
        step.scope().forEach(variable -> open.add(variable.value()));
        while (!open.isEmpty()) {
            Value next = open.remove();
            HeapObject object = state.object(next);
            if (object == null || !seen.add(next)) {
                continue;
            }
            for (Value part : object.values()) {
                if (state.object(part) != null) {
                    open.add(part);
                    if (!held.add(part) && !names.containsKey(part) && !isNode(part)) {
                        numbers.putIfAbsent(part, numbers.size() + 1);
                    }
                }
            }
        }
    }
}
