package dev.whirled.widget.table;

import dev.whirled.template.internal.Stroke;

/** A kind of line between rows. ASCII, Markdown and custom borders draw them all alike. */
public enum Separator {
    /** A thin line: {@code ─}. */
    LIGHT(Stroke.LIGHT),
    /** A thick line: {@code ━}. */
    BOLD(Stroke.HEAVY),
    /** Two lines, as under a heading: {@code ═}. */
    DOUBLE(Stroke.DOUBLE),
    /** Thin, two dashes to a column: {@code ╌}. */
    DASH(Stroke.LIGHT, '╌'),
    /** Thin, three dots to a column: {@code ┄}. */
    DOT3(Stroke.LIGHT, '┄'),
    /** Thin, four dots to a column: {@code ┈}. */
    DOT4(Stroke.LIGHT, '┈'),
    /** Thick, two dashes to a column: {@code ╍}. */
    BOLD_DASH(Stroke.HEAVY, '╍'),
    /** Thick, three dots to a column: {@code ┅}. */
    BOLD_DOT3(Stroke.HEAVY, '┅'),
    /** Thick, four dots to a column: {@code ┉}. */
    BOLD_DOT4(Stroke.HEAVY, '┉');

    final Stroke stroke;
    final char glyph;

    Separator(Stroke stroke) {
        this(stroke, stroke.horizontal());
    }

    Separator(Stroke stroke, char glyph) {
        this.stroke = stroke;
        this.glyph = glyph;
    }
}
