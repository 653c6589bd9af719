package dev.whirled.template.internal;

import dev.whirled.template.BorderStyle;

/** A kind of line. */
public enum Stroke {
    LIGHT('─', '│'),
    ROUND('─', '│'),
    HEAVY('━', '┃'),
    DOUBLE('═', '║'),
    ASCII('-', '|');

    private final char horizontal;
    private final char vertical;

    Stroke(char horizontal, char vertical) {
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    public static Stroke of(BorderStyle style) {
        return switch (style) {
            case BOLD -> HEAVY;
            case DOUBLE -> DOUBLE;
            case SOFT -> ROUND;
            case LIGHT -> LIGHT;
            case ASCII -> ASCII;
        };
    }

    public char horizontal() {
        return horizontal;
    }

    public char vertical() {
        return vertical;
    }
}
