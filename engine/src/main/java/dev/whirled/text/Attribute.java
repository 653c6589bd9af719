package dev.whirled.text;

/** A way of drawing text, other than its colours. */
public enum Attribute {
    /** Heavier strokes. */
    BOLD,
    /** Fainter strokes. */
    DIM,
    /** Slanted. */
    ITALIC,
    /** A line below. */
    UNDERLINE,
    /** Flashing. */
    BLINK,
    /** Text and background colours swapped. */
    INVERSE,
    /** Takes its room but is not drawn. */
    HIDDEN,
    /** A line through the middle. */
    STRIKETHROUGH
}
