/** Differences between screens, found as cells and told in words. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.diff;

import org.jspecify.annotations.NullMarked;
