package dev.whirled.emulator.internal;

import dev.whirled.screen.CursorShape;
import dev.whirled.screen.internal.Appearance;
import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.Palette;
import java.util.Map;
import java.util.TreeMap;

/** The colours that a program can redefine, each in a slot: the palette's 256, then text, background and cursor. */
final class TerminalColors {
    static final int TEXT = 256;
    static final int BACKGROUND = 257;
    static final int CURSOR = 258;

    private static final int BLACK = PackedStyle.RGB;
    private static final int WHITE = PackedStyle.RGB | 0xffffff;

    boolean light;

    private final TreeMap<Integer, Integer> redefined = new TreeMap<>();

    void set(int slot, int rgb) {
        redefined.put(slot, PackedStyle.RGB | rgb);
    }

    void reset(int slot) {
        redefined.remove(slot);
    }

    void resetPalette() {
        redefined.headMap(TEXT).clear();
    }

    void reset() {
        redefined.clear();
    }

    /** Returns what a program is told when it asks. */
    int rgb(int slot) {
        Integer code = redefined.get(slot);
        if (code != null) {
            return code & 0xffffff;
        } else if (slot < TEXT) {
            return Palette.rgb(slot);
        }
        return slot == CURSOR ? rgb(TEXT) : (slot == TEXT) == light ? 0 : 0xffffff;
    }

    boolean hasLightBackground() {
        int rgb = rgb(BACKGROUND);
        return 299 * (rgb >> 16) + 587 * ((rgb >> 8) & 0xff) + 114 * (rgb & 0xff) > 127_500;
    }

    Appearance appearance(boolean reversed, CursorShape shape) {
        return new Appearance(
                redefined.isEmpty() ? Map.of() : new TreeMap<>(redefined.headMap(TEXT)),
                redefined.getOrDefault(TEXT, light ? BLACK : 0),
                redefined.getOrDefault(BACKGROUND, light ? WHITE : 0),
                reversed,
                shape,
                redefined.getOrDefault(CURSOR, 0));
    }
}
