/** Pictures of arrays, trees, lists, networks, shapes and source code. Start from {@link dev.whirled.diagram.Diagrams}. */
@NullMarked
package dev.whirled.diagram;

import org.jspecify.annotations.NullMarked;
