/** Draws cells as SVG shapes and text. */
@NullMarked
package dev.whirled.export.internal;

import org.jspecify.annotations.NullMarked;
