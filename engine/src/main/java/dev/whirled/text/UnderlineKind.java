package dev.whirled.text;

/** The line below text. Every kind but {@link #NONE} counts as {@link Attribute#UNDERLINE}. */
public enum UnderlineKind {
    /** No line. */
    NONE,
    /** One straight line. */
    SINGLE,
    /** Two straight lines. */
    DOUBLE,
    /** A wave, as below a misspelt word. */
    CURLY,
    /** Dots. */
    DOTTED,
    /** Dashes. */
    DASHED
}
