package dev.whirled.template.internal;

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

    public char horizontal() {
        return horizontal;
    }

    public char vertical() {
        return vertical;
    }
}
