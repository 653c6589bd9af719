/** The console blocks of a Markdown file: what they expect, and their rewriting. */
@NullMarked
package dev.whirled.snapshot.internal.document;

import org.jspecify.annotations.NullMarked;
