package dev.whirled.screen;

import dev.whirled.text.Style;

/**
 * What one place on a screen shows.
 *
 * @param text the character with its marks; a space for a blank; empty for the right half of a wide character
 * @param width the columns it takes: 1 or 2, or 0 for the right half of a wide character
 * @param style its style; of a blank's style, only what can be seen
 */
public record Cell(String text, int width, Style style) {}
