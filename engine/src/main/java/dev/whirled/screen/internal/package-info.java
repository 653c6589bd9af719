/** The packed cells behind a screen, and their encoding for a terminal. Not API. */
@NullMarked
package dev.whirled.screen.internal;

import org.jspecify.annotations.NullMarked;
