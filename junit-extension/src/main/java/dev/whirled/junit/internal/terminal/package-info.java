/** Runs a program on an emulated terminal, in this JVM or as a child process. Not public API. */
@NullMarked
package dev.whirled.junit.internal.terminal;

import org.jspecify.annotations.NullMarked;
