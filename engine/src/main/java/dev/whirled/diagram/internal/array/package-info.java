/** Draws arrays and matrices. */
@NullMarked
package dev.whirled.diagram.internal.array;

import org.jspecify.annotations.NullMarked;
