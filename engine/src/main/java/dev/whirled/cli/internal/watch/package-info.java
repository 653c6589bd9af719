/** Makes a visualization of any program that has a main method. */
@NullMarked
package dev.whirled.cli.internal.watch;

import org.jspecify.annotations.NullMarked;
