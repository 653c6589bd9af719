/** Runs the commands of a Markdown file in a shell. */
@NullMarked
package dev.whirled.junit.internal.document;

import org.jspecify.annotations.NullMarked;
