/** Tells a reviewer what changed, as Markdown or as a page. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.summary;

import org.jspecify.annotations.NullMarked;
