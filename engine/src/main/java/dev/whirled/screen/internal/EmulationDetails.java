package dev.whirled.screen.internal;

import java.util.List;

/**
 * What a terminal knows of how a screen came about. It explains a screen, and takes no part in its equality.
 *
 * @param codePointWidths whether the terminal was set to give each code point its own width
 * @param unsupported what the program sent that would have changed the picture, such as {@code a sixel image}
 */
public record EmulationDetails(boolean codePointWidths, List<String> unsupported) {}
