/** The screen, a grid of styled cells that everything else makes or consumes. */
@NullMarked
package dev.whirled.screen;

import org.jspecify.annotations.NullMarked;
