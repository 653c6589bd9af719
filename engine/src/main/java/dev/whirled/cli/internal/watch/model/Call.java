package dev.whirled.cli.internal.watch.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A call of one of the program's methods that has not yet returned. Steps share the callers that they have in common. */
public final class Call {
    private static final int INNERMOST = 12;
    private static final int OUTERMOST = 2;

    private final long id;
    private final MethodSource method;
    private final int line;
    private final List<Variable> variables;
    private final @Nullable Call caller;
    private final int depth;
    private final List<Call> outermost;

    /** The id stays the same from the call's first line to its last. */
    public Call(long id, MethodSource method, int line, List<Variable> variables, @Nullable Call caller) {
        this.id = id;
        this.method = method;
        this.line = line;
        this.variables = variables;
        this.caller = caller;
        depth = caller == null ? 1 : caller.depth + 1;
        if (caller == null) {
            outermost = List.of();
        } else if (caller.depth <= OUTERMOST) {
            outermost =
                    Stream.concat(Stream.of(caller), caller.outermost.stream()).toList();
        } else {
            outermost = caller.outermost;
        }
    }

    public long id() {
        return id;
    }

    public MethodSource method() {
        return method;
    }

    public int line() {
        return line;
    }

    /** Returns {@code this}, the parameters and the local variables that are in scope, as they were declared. */
    public List<Variable> variables() {
        return variables;
    }

    public @Nullable Call caller() {
        return caller;
    }

    /** Returns 1 for a thread's first call. */
    public int depth() {
        return depth;
    }

    /** Returns this call and its callers, innermost first, without the middle of a deep stack. */
    public List<Call> stack() {
        List<Call> calls = new ArrayList<>();
        for (Call call = this; call != null && calls.size() < INNERMOST; call = call.caller) {
            calls.add(call);
        }
        outermost.stream().filter(call -> call.depth <= depth - INNERMOST).forEach(calls::add);
        return calls;
    }

    /** Returns what another call is on this stack, if it is on it. */
    public Optional<Call> find(Call other) {
        Call call = this;
        while (call != null && call.depth > other.depth) {
            call = call.caller;
        }
        return call != null && call.id == other.id ? Optional.of(call) : Optional.empty();
    }
}
