/** Finds what changed in golden files, since a Git revision or between two folders. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.changes;

import org.jspecify.annotations.NullMarked;
