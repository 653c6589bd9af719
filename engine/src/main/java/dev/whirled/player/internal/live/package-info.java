/** The live player: which frame shows when, what the keys do, and what is drawn over the picture. */
@NullMarked
package dev.whirled.player.internal.live;

import org.jspecify.annotations.NullMarked;
