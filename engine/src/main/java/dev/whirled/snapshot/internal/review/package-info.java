/** Asks the user about each snapshot that waits, on a full screen or line by line. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.review;

import org.jspecify.annotations.NullMarked;
