package dev.whirled.text;

/**
 * Room on four sides, for padding and margins. Whatever takes it refuses a negative side.
 *
 * @param top rows above
 * @param right columns to the right
 * @param bottom rows below
 * @param left columns to the left
 */
public record Insets(int top, int right, int bottom, int left) {
    /** No room on any side. */
    public static final Insets NONE = of(0);

    /** Returns the same room on all sides. */
    public static Insets of(int all) {
        return of(all, all);
    }

    /** Returns room above and below, and room to the left and right. */
    public static Insets of(int vertical, int horizontal) {
        return new Insets(vertical, horizontal, vertical, horizontal);
    }
}
