/** Lays out and paints boxes and grids: sizes, places, borders and scrollbars. Not API. */
@NullMarked
package dev.whirled.template.internal.container;

import org.jspecify.annotations.NullMarked;
