/** Runs a command on pipes, in the test's own folders and the same way on every machine. */
@NullMarked
package dev.whirled.junit.internal.process;

import org.jspecify.annotations.NullMarked;
