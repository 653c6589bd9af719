/** Draws source listings. */
@NullMarked
package dev.whirled.diagram.internal.source;

import org.jspecify.annotations.NullMarked;
