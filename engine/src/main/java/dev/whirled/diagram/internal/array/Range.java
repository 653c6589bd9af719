package dev.whirled.diagram.internal.array;

/**
 * The values at the bottom and the top of bars.
 *
 * @param least the value at the bottom
 * @param greatest the value at the top
 */
public record Range(double least, double greatest) {
    public Range and(Range other) {
        return new Range(Math.min(least, other.least), Math.max(greatest, other.greatest));
    }

    /** Returns how far up a value lies, from 0 to 1. */
    double share(double value) {
        return least == greatest ? 0 : Math.max(0, Math.min(1, (value / 2 - least / 2) / (greatest / 2 - least / 2)));
    }
}
