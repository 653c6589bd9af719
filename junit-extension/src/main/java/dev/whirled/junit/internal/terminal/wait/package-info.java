/** Decides when a program has got far enough. {@link Waits} takes samples, {@link History} adds them up, and a
 * {@link Goal} says when they suffice. Not public API. */
@NullMarked
package dev.whirled.junit.internal.terminal.wait;

import org.jspecify.annotations.NullMarked;
