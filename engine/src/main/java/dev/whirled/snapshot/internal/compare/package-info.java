/** Compares a snapshot with its golden file or its literal. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.compare;

import org.jspecify.annotations.NullMarked;
