/** Finds the snapshots that changed in the same way, so that people read one change once. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.group;

import org.jspecify.annotations.NullMarked;
