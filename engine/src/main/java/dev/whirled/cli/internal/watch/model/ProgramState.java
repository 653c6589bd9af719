package dev.whirled.cli.internal.watch.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A program at one step.
 *
 * @param call the innermost call of the thread that has taken the step
 * @param heap the objects that the variables lead to, nearest first, as far as they were read
 * @param output the last lines of standard output and error
 */
public record ProgramState(
        Event event,
        ThreadName thread,
        Call call,
        List<Variable> statics,
        Map<Value, HeapObject> heap,
        List<String> output) {

    public ProgramState with(Event newEvent, List<String> newOutput) {
        return new ProgramState(newEvent, thread, call, statics, heap, newOutput);
    }

    /** Returns the object that a value refers to, if it is a reference and the object was read. */
    public @Nullable HeapObject object(Value value) {
        return heap.get(value);
    }

    /** Returns a call's variables, and the fields of its {@code this}. Only a node is a variable itself as well. */
    public List<Variable> variables(Call owner) {
        List<Variable> all = new ArrayList<>();
        List<Variable> fields = new ArrayList<>();
        for (Variable variable : owner.variables()) {
            if (variable.name().equals("this") && object(variable.value()) instanceof HeapObject.Instance self) {
                for (int i = 0; i < self.values().size(); i++) {
                    fields.add(new Variable(
                            "this." + self.shape().fields().get(i),
                            self.values().get(i)));
                }
                if (!self.shape().isNode()) {
                    continue;
                }
            }
            all.add(variable);
        }
        all.addAll(fields);
        return all;
    }
}
