/** The emulator's parts: a parser, the meaning of each sequence, a cursor and grids. Not public API. */
@NullMarked
package dev.whirled.emulator.internal;

import org.jspecify.annotations.NullMarked;
