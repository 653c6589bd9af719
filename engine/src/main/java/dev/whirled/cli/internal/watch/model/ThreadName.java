package dev.whirled.cli.internal.watch.model;

/**
 * A thread of the program.
 *
 * @param id tells it from others of the same name, and is never shown
 * @param isOnly whether no other thread has run the program's code yet
 */
public record ThreadName(long id, String name, boolean isOnly) {}
