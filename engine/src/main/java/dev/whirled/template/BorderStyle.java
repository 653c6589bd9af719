package dev.whirled.template;

import dev.whirled.template.internal.Stroke;

/** The lines that a border is drawn with. */
public enum BorderStyle {
    /** Heavy lines: {@code ┏━┓}. */
    BOLD(Stroke.HEAVY),
    /** Double lines: {@code ╔═╗}. */
    DOUBLE(Stroke.DOUBLE),
    /** Thin lines with round corners: {@code ╭─╮}. */
    SOFT(Stroke.ROUND),
    /** Thin lines with square corners: {@code ┌─┐}. */
    LIGHT(Stroke.LIGHT),
    /** Plain ASCII: {@code +-+}. */
    ASCII(Stroke.ASCII);

    final Stroke stroke;

    BorderStyle(Stroke stroke) {
        this.stroke = stroke;
    }
}
