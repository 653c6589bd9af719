/** Leads the standard streams to the test that uses them, and prepares what was printed. Not public API. */
@NullMarked
package dev.whirled.junit.internal.capture;

import org.jspecify.annotations.NullMarked;
