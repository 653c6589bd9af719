/** Measures, breaks and writes text, by our own Unicode data. Not API. */
@NullMarked
package dev.whirled.text.internal;

import org.jspecify.annotations.NullMarked;
