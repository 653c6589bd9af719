/** Draws one step of a watched program. */
@NullMarked
package dev.whirled.cli.internal.watch.view;

import org.jspecify.annotations.NullMarked;
