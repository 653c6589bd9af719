package dev.whirled.font;

import java.util.List;
import java.util.Map;

/**
 * What a font file holds.
 *
 * @param height the rows of each glyph
 * @param hardblank the code point that is drawn as a space but keeps its neighbours apart
 * @param layout the header's "full layout" bits, which {@link Smushing} reads
 * @param rightToLeft whether each glyph goes to the left of the one before
 * @param glyphs the rows of each character; code 0, if present, stands in for missing ones
 */
record FigFont(int height, int hardblank, int layout, boolean rightToLeft, Map<Integer, List<String>> glyphs) {}
