/** Plays a visualization on the real terminal. */
@NullMarked
package dev.whirled.player;

import org.jspecify.annotations.NullMarked;
