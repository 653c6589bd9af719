/** The real terminal, its keys, and the clock and history of a playback. */
@NullMarked
package dev.whirled.player.internal;

import org.jspecify.annotations.NullMarked;
