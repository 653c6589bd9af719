/** Styles as numbers, as escape codes and as words. Not API. */
@NullMarked
package dev.whirled.text.internal.style;

import org.jspecify.annotations.NullMarked;
