/** Draws shapes in dots that are smaller than a cell. */
@NullMarked
package dev.whirled.diagram.internal.canvas;

import org.jspecify.annotations.NullMarked;
