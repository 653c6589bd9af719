/** Lines up two snapshots: their frames, rows, words and columns. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.align;

import org.jspecify.annotations.NullMarked;
