package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.Field;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.Method;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.ThreadReference;
import dev.whirled.cli.internal.watch.model.Call;
import dev.whirled.cli.internal.watch.model.Event;
import dev.whirled.cli.internal.watch.model.ProgramState;
import dev.whirled.cli.internal.watch.model.SourceFile;
import dev.whirled.cli.internal.watch.model.ThreadName;
import dev.whirled.cli.internal.watch.model.Value;
import dev.whirled.cli.internal.watch.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the program's state while one of its threads is suspended. */
final class StateReader {
    private static final int MOST_CLASSES = 8;
    private static final int MOST_INDEXES = 6;

    private final OwnCode code;
    private final Set<String> chosen;
    private final FieldCache cache;
    private final HeapReader heap;
    private final Map<ThreadReference, StackReader> stacks = new RecentMap<>(1024);
    private final Map<ReferenceType, List<Field>> staticFields = new LinkedHashMap<>();

    StateReader(OwnCode code, FieldCache cache, Set<String> chosen) {
        this.code = code;
        this.cache = cache;
        this.chosen = chosen;
        heap = new HeapReader(cache);
    }

    /** Takes one of the program's classes that was just loaded. */
    void add(ReferenceType type) {
        List<Field> fields = type.fields().stream()
                .filter(field -> field.isStatic() && !field.isSynthetic() && !field.isEnumConstant())
                .filter(field -> isChosen(field.name()) && !field.name().equals("serialVersionUID"))
                .toList();
        if (!fields.isEmpty()) {
            staticFields.put(type, fields);
        }
    }

    Value value(com.sun.jdi.@Nullable Value remote) {
        return heap.value(remote);
    }

    ProgramState read(ThreadReference thread, Event event, List<String> output)
            throws IncompatibleThreadStateException {
        cache.startStep(thread);
        Call call = stacks.computeIfAbsent(thread, any -> new StackReader(thread, code, heap, this::isChosen))
                .read();
        List<Variable> statics = statics(call.method().file());
        List<Value> roots = new ArrayList<>();
        call.variables().forEach(variable -> roots.add(variable.value()));
        statics.forEach(variable -> roots.add(variable.value()));
        call.stack().stream()
                .skip(1)
                .forEach(caller -> caller.variables().forEach(variable -> roots.add(variable.value())));
        List<Integer> indexes = roots.stream()
                .flatMap(value -> value instanceof Value.Plain plain
                        ? plain.index().stream().boxed()
                        : Stream.empty())
                .distinct()
                .limit(MOST_INDEXES)
                .toList();
        if (event instanceof Event.Return result) {
            result.value().ifPresent(roots::add);
        }
        ThreadName name = new ThreadName(thread.uniqueID(), thread.name(), stacks.size() == 1);
        return new ProgramState(event, name, call, statics, heap.read(roots, indexes), output);
    }

    void leave(ThreadReference thread, Method method) {
        StackReader stack = stacks.get(thread);
        if (stack != null) {
            stack.leave(method);
        }
    }

    private boolean isChosen(String name) {
        return chosen.isEmpty()
                || chosen.stream().anyMatch(wanted -> wanted.equals(name) || wanted.endsWith("." + name));
    }

    /** Of a large program, those of the current file's classes, and then of the classes that were loaded first. */
    private List<Variable> statics(SourceFile current) {
        List<Variable> statics = new ArrayList<>();
        staticFields.keySet().stream()
                .sorted(Comparator.comparing(type -> !current.equals(code.file(type))))
                .limit(MOST_CLASSES)
                .forEach(type -> {
                    List<Field> fields = Objects.requireNonNull(staticFields.get(type));
                    Map<Field, com.sun.jdi.Value> values = type.getValues(fields);
                    String owner = TypeNames.simple(type) + ".";
                    fields.forEach(
                            field -> statics.add(new Variable(owner + field.name(), heap.value(values.get(field)))));
                });
        return statics;
    }
}
