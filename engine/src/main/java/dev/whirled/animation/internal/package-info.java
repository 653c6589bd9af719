/** Runs a visualization's driver and factory, for the player and in virtual time. */
@NullMarked
package dev.whirled.animation.internal;

import org.jspecify.annotations.NullMarked;
