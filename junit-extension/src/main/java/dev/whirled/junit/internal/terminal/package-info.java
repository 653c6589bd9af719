/** A virtual terminal and the program on it. Each of its jobs has a package below this one. Not public API. */
@NullMarked
package dev.whirled.junit.internal.terminal;

import org.jspecify.annotations.NullMarked;
