package dev.whirled.cli.internal.watch;

import dev.whirled.animation.Frame;
import dev.whirled.cli.internal.watch.model.ProgramState;
import dev.whirled.player.internal.Search;
import dev.whirled.player.internal.SearchKey;
import java.util.List;
import java.util.function.Predicate;

/** The keys that step over and out of calls, and find the changes of a variable. A capital goes backwards. */
final class WatchKeys {
    static final List<SearchKey> ALL = List.of(
            SearchKey.of(
                    'o', "step over calls", now -> Search.forward(inCall(now, true), "this call has no later step")),
            SearchKey.of(
                    'O',
                    "the same, backwards",
                    now -> Search.backward(inCall(now, true), "this call has no earlier step")),
            SearchKey.of(
                    'u',
                    "step out, up to the caller",
                    now -> Search.forward(inCall(now, false), "no caller has a later step")),
            SearchKey.of(
                    'U',
                    "the same, backwards",
                    now -> Search.backward(inCall(now, false), "no caller has an earlier step")),
            SearchKey.asking(
                    'c',
                    "next change of a variable",
                    "variable",
                    (now, name) -> Search.forward(changes(name), "no later change of " + name)),
            SearchKey.asking(
                    'C',
                    "the same, backwards",
                    "variable",
                    (now, name) -> Search.backward(changes(name), "no earlier change of " + name)));

    private WatchKeys() {}

    /** Finds a step of the same thread in one of the callers, or in the call itself. */
    private static Predicate<Frame> inCall(Frame start, boolean orItself) {
        ProgramState from = WatchedProgram.step(start).now();
        return frame -> {
            ProgramState state = WatchedProgram.step(frame).now();
            return state.thread().id() == from.thread().id()
                    && (orItself || state.call().depth() < from.call().depth())
                    && from.call().find(state.call()).isPresent();
        };
    }

    private static Predicate<Frame> changes(String name) {
        return frame -> WatchedProgram.step(frame).changes(name.strip());
    }
}
