/** Sends keys and the mouse to a program. Not public API. */
@NullMarked
package dev.whirled.junit.internal.terminal.input;

import org.jspecify.annotations.NullMarked;
