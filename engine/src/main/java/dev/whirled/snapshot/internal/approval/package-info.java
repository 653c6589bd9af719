/** Writes an approved snapshot to its golden file or its literal. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.approval;

import org.jspecify.annotations.NullMarked;
