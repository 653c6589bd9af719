package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.StackFrame;
import com.sun.jdi.ThreadReference;
import dev.whirled.cli.internal.watch.model.Call;
import dev.whirled.cli.internal.watch.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads one thread's calls. A caller's variables cannot change while it waits, so they are read once. */
final class StackReader {
    /** Up to this depth, asking for all frames is quicker than counting them first. */
    private static final int SHALLOW = 24;

    private final ThreadReference thread;
    private final OwnCode code;
    private final HeapReader heap;
    private final Predicate<String> isChosen;
    /** The program's calls at the last step, outermost first. */
    private final List<Entry> entries = new ArrayList<>();

    private int frameCount;
    private long calls;

    /**
     * A call as it was read.
     *
     * @param height the number of frames below it, the JDK's included
     * @param isWaiting whether it was read while it had called another
     * @param objects what its variables refer to
     */
    private record Entry(int height, Location location, boolean isWaiting, Call call, List<ObjectReference> objects) {}

    StackReader(ThreadReference thread, OwnCode code, HeapReader heap, Predicate<String> isChosen) {
        this.thread = thread;
        this.code = code;
        this.heap = heap;
        this.isChosen = isChosen;
    }

    /** Returns the innermost call of the program's own code. The thread is suspended, and has one. */
    Call read() throws IncompatibleThreadStateException {
        List<StackFrame> frames = frameCount < SHALLOW ? thread.frames() : List.of();
        frameCount = frames.isEmpty() ? thread.frameCount() : frames.size();
        Deque<Integer> unread = new ArrayDeque<>();
        int kept = 0;
        for (int i = 0; i < frameCount && kept == 0; i++) {
            if (i == frames.size()) {
                frames = thread.frames(0, Math.min(frameCount, 4 * (i + 1)));
            }
            Location location = frames.get(i).location();
            if (code.source(location) != null) {
                int place = place(frameCount - 1 - i);
                if (!unread.isEmpty()
                        && place >= 0
                        && entries.get(place).isWaiting()
                        && entries.get(place).location().equals(location)) {
                    kept = place + 1;
                } else {
                    unread.push(i);
                }
            }
        }
        List<Entry> fresh = new ArrayList<>();
        Call call = kept == 0 ? null : entries.get(kept - 1).call();
        while (!unread.isEmpty()) {
            int i = unread.pop();
            fresh.add(entry(frames.get(i), frameCount - 1 - i, !unread.isEmpty(), call));
            call = fresh.get(fresh.size() - 1).call();
        }
        entries.subList(kept, entries.size()).clear();
        entries.addAll(fresh);
        // The heap's reader forgets objects that it has not met for long.
        Objects.requireNonNull(call)
                .stack()
                .forEach(shown -> entries.get(shown.depth() - 1).objects().forEach(heap::value));
        return call;
    }

    /** Notes that a method returns, so that the next call in its place is a new one. */
    void leave(Method method) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).location().method().equals(method)) {
                entries.subList(i, entries.size()).clear();
                return;
            }
        }
    }

    private int place(int height) {
        int place = entries.size() - 1;
        while (place >= 0 && entries.get(place).height() > height) {
            place--;
        }
        return place >= 0 && entries.get(place).height() == height ? place : -1;
    }

    private Entry entry(StackFrame frame, int height, boolean isWaiting, @Nullable Call caller) {
        Location location = frame.location();
        Method method = location.method();
        int place = place(height);
        Entry same = place >= 0 && entries.get(place).location().method().equals(method) ? entries.get(place) : null;
        Map<String, com.sun.jdi.@Nullable Value> remote = new LinkedHashMap<>();
        if (!method.isStatic()) {
            remote.put("this", frame.thisObject());
        }
        List<LocalVariable> locals = OwnCode.variables(method).stream()
                .filter(local -> local.isVisible(frame) && isChosen.test(local.name()))
                .sorted()
                .toList();
        Map<LocalVariable, com.sun.jdi.Value> values = locals.isEmpty() ? Map.of() : frame.getValues(locals);
        locals.forEach(local -> remote.put(local.name(), values.get(local)));
        List<Variable> variables = new ArrayList<>();
        List<ObjectReference> objects = new ArrayList<>();
        remote.forEach((name, value) -> {
            variables.add(new Variable(name, heap.value(value)));
            if (value instanceof ObjectReference object) {
                objects.add(object);
            }
        });
        Call call = new Call(
                same == null ? ++calls : same.call().id(),
                Objects.requireNonNull(code.source(location)),
                location.lineNumber(),
                List.copyOf(variables),
                caller);
        return new Entry(height, location, isWaiting, call, objects);
    }
}
