package dev.whirled.emulator.internal;

import dev.whirled.text.internal.PackedStyle;

/** What the next character is drawn with: a style and a character set. */
final class Pen {
    /** The DEC special graphics, for the characters from {@code `} to {@code ~}. */
    private static final String LINE_DRAWING = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    long style;
    boolean primaryDrawsLines;
    boolean shiftedDrawsLines;
    boolean shiftedOut;

    boolean drawsLines() {
        return shiftedOut ? shiftedDrawsLines : primaryDrawsLines;
    }

    int translate(int codePoint) {
        return drawsLines() && codePoint >= '`' && codePoint <= '~' ? LINE_DRAWING.charAt(codePoint - '`') : codePoint;
    }

    /** Returns the style of erased cells. */
    long eraser() {
        return style & PackedStyle.BACKGROUND;
    }

    Pen copy() {
        Pen copy = new Pen();
        copy.style = style;
        copy.primaryDrawsLines = primaryDrawsLines;
        copy.shiftedDrawsLines = shiftedDrawsLines;
        copy.shiftedOut = shiftedOut;
        return copy;
    }
}
