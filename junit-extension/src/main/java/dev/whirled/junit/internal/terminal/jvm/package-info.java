/** Runs and watches a program on threads of the test's JVM. Not public API. */
@NullMarked
package dev.whirled.junit.internal.terminal.jvm;

import org.jspecify.annotations.NullMarked;
