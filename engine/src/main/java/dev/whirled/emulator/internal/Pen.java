package dev.whirled.emulator.internal;

import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.SgrReader;

/** What the next character is drawn with: a style, a link and a character set. */
final class Pen {
    private static final char ASCII = 'B';
    private static final char LINE_DRAWING = '0';
    private static final char BRITISH = 'A';
    /** The DEC special graphics, for the characters from {@code `} to {@code ~}. */
    private static final String GRAPHICS = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    final SgrReader ink = new SgrReader();

    /** The sets G0 to G3, by the letters that choose them. */
    private char[] sets = {ASCII, ASCII, ASCII, ASCII};

    private int locked;
    /** The set of the next character, which is the locked one but after a single shift. */
    private int active;

    /** Puts a set in a slot, and tells whether it is a known one. Any other draws as ASCII. */
    boolean designate(int slot, char set) {
        boolean known = set == ASCII || set == LINE_DRAWING || set == BRITISH;
        sets[slot] = known ? set : ASCII;
        return known;
    }

    void lock(int slot) {
        locked = slot;
        active = slot;
    }

    void shiftOnce(int slot) {
        active = slot;
    }

    /** Returns false if characters may skip {@link #translate}. */
    boolean translates() {
        return sets[active] != ASCII || active != locked;
    }

    int translate(int codePoint) {
        char set = sets[active];
        active = locked;
        if (set == LINE_DRAWING && codePoint >= '`' && codePoint <= '~') {
            return GRAPHICS.charAt(codePoint - '`');
        }
        return set == BRITISH && codePoint == '#' ? '£' : codePoint;
    }

    /** Returns the style of erased cells. */
    long eraser() {
        return ink.style & PackedStyle.BACKGROUND;
    }

    Pen copy() {
        Pen copy = new Pen();
        copy.ink.style = ink.style;
        copy.ink.extras = ink.extras;
        copy.sets = sets.clone();
        copy.lock(locked);
        return copy;
    }
}
