/** Runs and watches a child process on a pseudo-terminal. Not public API. */
@NullMarked
package dev.whirled.junit.internal.terminal.child;

import org.jspecify.annotations.NullMarked;
