/** Snapshots that stand in a test's source: their text, their place, and its rewriting. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.inline;

import org.jspecify.annotations.NullMarked;
