/** Finds the golden files that results prove unused, and deletes them. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.prune;

import org.jspecify.annotations.NullMarked;
