/** The Unicode data and escape codes behind styled text. Not API. */
@NullMarked
package dev.whirled.text.internal;

import org.jspecify.annotations.NullMarked;
