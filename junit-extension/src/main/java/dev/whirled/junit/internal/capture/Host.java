package dev.whirled.junit.internal.capture;

import java.util.function.Supplier;

/**
 * The test that runs a program.
 *
 * @param name names it in a message
 * @param parallel whether other tests may be running beside it
 */
public record Host(Supplier<String> name, boolean parallel) {}
