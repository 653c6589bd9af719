/** What all kinds of element and the widgets share: box-drawing glyphs, and settings in words. Not API. */
@NullMarked
package dev.whirled.template.internal;

import org.jspecify.annotations.NullMarked;
