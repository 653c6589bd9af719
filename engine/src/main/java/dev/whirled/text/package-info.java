/** Colours, styles and text that carries them, measured in terminal columns. */
@NullMarked
package dev.whirled.text;

import org.jspecify.annotations.NullMarked;
