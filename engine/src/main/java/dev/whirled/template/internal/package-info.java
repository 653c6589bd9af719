/** The box-drawing glyphs that templates and widgets share. Not API. */
@NullMarked
package dev.whirled.template.internal;

import org.jspecify.annotations.NullMarked;
