package dev.whirled.cli.internal.watch.model;

import java.util.Optional;

/** What a step shows. */
public sealed interface Event {
    /** A line is about to run. */
    record Line() implements Event {}

    /** A method returns, with a value unless it is void. */
    record Return(Optional<Value> value) implements Event {}

    /** An exception, given as its class and message, is thrown. If it is uncaught, it has now ended its thread. */
    record Throw(String exception, boolean isUncaught) implements Event {}

    /** The program has ended. */
    record Exit(int status) implements Event {}
}
