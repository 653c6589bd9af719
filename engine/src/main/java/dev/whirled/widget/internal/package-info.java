/** What the widget packages share. Not API. */
@NullMarked
package dev.whirled.widget.internal;

import org.jspecify.annotations.NullMarked;
