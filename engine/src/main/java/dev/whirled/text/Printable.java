package dev.whirled.text;

/** Something that can be shown alone as lines of text, without a template around it. */
public interface Printable {
    /** Returns the lines to show. What adapts to its room fits itself into {@code availableWidth} columns. */
    StyledText toText(int availableWidth);

    /** Prints this, and ends the line, on {@link Output#stdout()}. */
    default void print() {
        Output.stdout().println(this);
    }
}
