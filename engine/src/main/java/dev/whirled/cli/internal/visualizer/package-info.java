/** The commands that play, list, print and record a visualization. */
@NullMarked
package dev.whirled.cli.internal.visualizer;

import org.jspecify.annotations.NullMarked;
