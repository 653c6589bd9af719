package dev.whirled.emulator;

/**
 * How many columns a terminal gives to characters such as ⚠️, 👍🏽 and ☰. A program and its terminal must count alike,
 * or what the program draws next lands in the wrong column.
 */
public enum WidthRule {
    /** An emoji sequence is one cell of two columns, and widths are those of Unicode 17. This is the default. */
    GRAPHEME,
    /** Each code point has the width that {@code wcwidth} gives it, as vim, ncurses, tmux and xterm.js count. */
    CODE_POINT
}
