package dev.whirled.template;

/** The lines that a border is drawn with. */
public enum BorderStyle {
    /** Heavy lines: {@code ┏━┓}. */
    BOLD,
    /** Double lines: {@code ╔═╗}. */
    DOUBLE,
    /** Thin lines with round corners: {@code ╭─╮}. */
    SOFT,
    /** Thin lines with square corners: {@code ┌─┐}. */
    LIGHT,
    /** Plain ASCII: {@code +-+}. */
    ASCII
}
