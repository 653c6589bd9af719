/** Paints cells inside a clipping rectangle. Not API. */
@NullMarked
package dev.whirled.template.internal.paint;

import org.jspecify.annotations.NullMarked;
