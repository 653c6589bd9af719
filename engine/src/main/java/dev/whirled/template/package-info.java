/** Templates: trees of boxes, grids, texts and graphs, laid out and painted into screens. Start at {@link Elements}. */
@NullMarked
package dev.whirled.template;

import org.jspecify.annotations.NullMarked;
