package dev.whirled.text;

/** How many colours a terminal shows. A colour it lacks is replaced by the nearest one it has. */
public enum ColorDepth {
    /** No colours. Attributes such as bold still show. */
    NONE,
    /** The 16 named colours. */
    ANSI_16,
    /** The 256-colour palette. */
    ANSI_256,
    /** 24-bit colour. */
    TRUE_COLOR
}
