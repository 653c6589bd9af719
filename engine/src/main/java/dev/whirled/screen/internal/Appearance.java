package dev.whirled.screen.internal;

import dev.whirled.screen.CursorShape;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a program changed about its terminal as a whole. Colours are {@linkplain PackedStyle codes}, with 0 for the
 * terminal's own.
 *
 * @param palette the redefined entries, in order
 * @param color the default text colour
 * @param background the default background
 * @param reversed whether those two have changed places
 * @param cursorShape the cursor's shape
 * @param cursorColor the cursor's colour
 */
public record Appearance(
        Map<Integer, Integer> palette,
        int color,
        int background,
        boolean reversed,
        CursorShape cursorShape,
        int cursorColor) {
    /** Nothing changed. A screen that looks so has this very object. */
    public static final Appearance USUAL = new Appearance(Map.of(), 0, 0, false, CursorShape.BLOCK, 0);

    /** Tells whether there is nothing to say. */
    public boolean isUsual() {
        return !recolors() && cursorShape == CursorShape.BLOCK && cursorColor == 0;
    }

    /** Tells whether any cell may look other than its style says. */
    public boolean recolors() {
        return reversed || color != 0 || background != 0 || !palette.isEmpty();
    }

    /** Returns what can be seen of this: no palette entry that no cell uses, and nothing of a cursor that is not shown. */
    public Appearance seenOn(Cells cells, boolean cursorShows) {
        if (isUsual()) {
            return USUAL;
        }
        Map<Integer, Integer> used = new TreeMap<>();
        for (int y = 0; !palette.isEmpty() && y < cells.height(); y++) {
            Row row = cells.row(y);
            for (int x = 0; x < row.length(); x = row.endOfRun(x)) {
                keep(PackedStyle.foreground(row.style(x)), used);
                keep(PackedStyle.background(row.style(x)), used);
                keep(Extras.underlineColor(row.extras(x)), used);
            }
        }
        Appearance seen = new Appearance(
                Collections.unmodifiableMap(used),
                color,
                background,
                reversed,
                cursorShows ? cursorShape : CursorShape.BLOCK,
                cursorShows ? cursorColor : 0);
        return seen.isUsual() ? USUAL : seen;
    }

    /** Returns cells that look, on a terminal in its usual state, as the given ones do under this appearance. */
    public Cells applyTo(Cells cells) {
        if (!recolors()) {
            return cells;
        }
        Cells shown = cells.copy();
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            for (int from = 0, to; from < row.length(); from = to) {
                to = row.endOfRun(from);
                Extras extras = row.extras(from);
                shown.row(y).restyle(from, to, applyTo(row.style(from)));
                shown.row(y)
                        .decorate(from, to, Extras.withUnderlineColor(extras, shown(Extras.underlineColor(extras), 0)));
            }
        }
        return shown;
    }

    /** Returns the style that looks like a given one. */
    public long applyTo(long style) {
        int front = PackedStyle.foreground(style);
        int back = PackedStyle.background(style);
        if (reversed && (color == 0 || background == 0)) {
            // Only inverse video can name the terminal's own colours on the other side.
            return colored(style ^ PackedStyle.INVERSE, shown(back, color), shown(front, background));
        }
        return colored(style, shown(front, reversed ? background : color), shown(back, reversed ? color : background));
    }

    private static long colored(long style, int front, int back) {
        return PackedStyle.withBackground(PackedStyle.withForeground(style, front), back);
    }

    private int shown(int code, int fallback) {
        return code == 0 ? fallback : code < PackedStyle.RGB ? palette.getOrDefault(code & 0xff, code) : code;
    }

    private void keep(int code, Map<Integer, Integer> used) {
        if (shown(code, 0) != code) {
            used.put(code & 0xff, shown(code, 0));
        }
    }
}
