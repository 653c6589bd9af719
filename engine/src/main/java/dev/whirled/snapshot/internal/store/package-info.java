/** Where golden files live, what they are called, and how they are safely written. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.store;

import org.jspecify.annotations.NullMarked;
