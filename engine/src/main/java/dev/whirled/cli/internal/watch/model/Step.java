package dev.whirled.cli.internal.watch.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A state with the one before it, which tells what has just changed.
 *
 * @param before the same thread's previous state; at its first step, the state itself
 * @param chosen the names of the variables to show; empty for all
 */
public record Step(ProgramState now, ProgramState before, Set<String> chosen) {
    /** Returns the chosen variables of a call on the stack. */
    public List<Variable> variables(Call call) {
        return onlyChosen(now.variables(call));
    }

    public List<Variable> statics() {
        return onlyChosen(now.statics());
    }

    /** Returns the chosen variables that the current line can use. */
    public List<Variable> scope() {
        return Stream.concat(variables(now.call()).stream(), statics().stream()).toList();
    }

    /** Tells whether a variable is new or has another value. One that a caller passes on under its name is not new. */
    public boolean isAssigned(Call call, Variable variable) {
        if (variable.name().startsWith("this.")) {
            Value self = call.variables().get(0).value();
            return now.object(self) instanceof HeapObject.Instance object
                    && isFieldChanged(self, object.shape().fields().lastIndexOf(variable.simpleName()));
        }
        Call earlier = before.call().find(call).orElse(before.call());
        return !before.variables(earlier).contains(variable)
                && !before.statics().contains(variable);
    }

    /** Returns an object as it was before, if it was in view and has changed. */
    public @Nullable HeapObject earlier(Value reference) {
        HeapObject old = before.object(reference);
        return old == null || old.equals(now.object(reference)) ? null : old;
    }

    /** Tells whether an element of an array or a collection is new or has another value. */
    public boolean isElementChanged(Value reference, int index) {
        if (!(earlier(reference) instanceof HeapObject.Elements old
                && now.object(reference) instanceof HeapObject.Elements current)) {
            return false;
        }
        Value value = current.get(index);
        if (value.equals(Value.UNREAD)) {
            return false;
        } else if (old.size() != current.size() && old.values().size() == old.size()) {
            // What has only moved, because another element came or went, has not changed.
            int added = current.size() - old.size();
            int start = 0;
            while (start < Math.min(old.size(), current.size())
                    && old.get(start).equals(current.get(start))) {
                start++;
            }
            return index >= start
                    && (index < start + added || !old.get(index - added).equals(value));
        }
        return index >= old.size()
                || !(old.get(index).equals(value) || old.get(index).equals(Value.UNREAD));
    }

    /** Tells whether an entry of a map, by its place, is new or has another value. */
    public boolean isEntryChanged(Value reference, int place) {
        if (!(earlier(reference) instanceof HeapObject.Entries old
                && now.object(reference) instanceof HeapObject.Entries current)) {
            return false;
        }
        int was = old.keys().indexOf(current.keys().get(place));
        return was < 0 || !old.mapped().get(was).equals(current.mapped().get(place));
    }

    /** Tells whether a field of an instance, or the value of a holder, has changed. */
    public boolean isFieldChanged(Value reference, int place) {
        HeapObject old = earlier(reference);
        HeapObject current = now.object(reference);
        return old != null
                && current != null
                && (place >= old.values().size()
                        || !old.values().get(place).equals(current.values().get(place)));
    }

    /** Tells whether anything has changed in the objects that a value leads to. */
    public boolean isChangedInside(Value value) {
        Set<Value> seen = new HashSet<>();
        Deque<Value> open = new ArrayDeque<>(List.of(value));
        while (!open.isEmpty()) {
            Value next = open.remove();
            HeapObject object = now.object(next);
            if (object != null && seen.add(next)) {
                if (isChanged(next, object)) {
                    return true;
                }
                open.addAll(object.values());
            }
        }
        return false;
    }

    /** Tells whether a variable of this name, in any call on the stack, is assigned or leads to a change. */
    public boolean changes(String name) {
        for (Call call : now.call().stack()) {
            for (Variable variable : now.variables(call)) {
                if (variable.isNamed(name) && (isAssigned(call, variable) || isChangedInside(variable.value()))) {
                    return true;
                }
            }
        }
        return now.statics().stream()
                .anyMatch(variable -> variable.isNamed(name)
                        && (isAssigned(now.call(), variable) || isChangedInside(variable.value())));
    }

    /** Reading another part of a large array is no change. */
    private boolean isChanged(Value reference, HeapObject object) {
        HeapObject old = earlier(reference);
        if (old instanceof HeapObject.Elements was && object instanceof HeapObject.Elements is) {
            return was.size() != is.size()
                    || IntStream.range(0, is.values().size())
                            .anyMatch(place -> isElementChanged(reference, is.indexOf(place)));
        }
        return old != null;
    }

    private List<Variable> onlyChosen(List<Variable> variables) {
        return chosen.isEmpty()
                ? variables
                : variables.stream()
                        .filter(variable -> chosen.stream().anyMatch(variable::isNamed))
                        .toList();
    }

    /** The states can be large, and a frame's text is for people. */
    @Override
    public String toString() {
        return now.call().method().file().name() + ":" + now.call().line();
    }
}
