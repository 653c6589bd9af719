/** The {@code .frame} file: what it holds, and its reading and writing. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.format;

import org.jspecify.annotations.NullMarked;
