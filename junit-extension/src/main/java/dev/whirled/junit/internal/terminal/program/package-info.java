/** What can be done to a program and known of it, wherever it runs. Not public API. */
@NullMarked
package dev.whirled.junit.internal.terminal.program;

import org.jspecify.annotations.NullMarked;
