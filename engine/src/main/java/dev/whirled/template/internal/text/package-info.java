/** Lays out and paints texts. Not API. */
@NullMarked
package dev.whirled.template.internal.text;

import org.jspecify.annotations.NullMarked;
