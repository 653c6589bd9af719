package dev.whirled.text;

import dev.whirled.text.internal.GraphemeBreaks;
import dev.whirled.text.internal.Graphemes;
import java.util.Arrays;

/** One line with the places where it may be cut. Place 0 is its start and place {@link #count()} its end. */
final class Clusters {
    private final StyledText line;
    private final int[] indexes;
    private final int[] columns;
    private final int count;

    Clusters(StyledText line) {
        this.line = line;
        String text = line.toString();
        indexes = new int[text.length() + 1];
        columns = new int[text.length() + 1];
        int place = 0;
        for (int start = 0, end; start < text.length(); start = end, place++) {
            end = GraphemeBreaks.end(text, start);
            indexes[place + 1] = end;
            columns[place + 1] = columns[place] + Graphemes.width(text, start, end);
        }
        count = place;
    }

    int count() {
        return count;
    }

    int width(int from, int to) {
        return columns[to] - columns[from];
    }

    /** Tells whether the cluster after a place is a bare space. */
    boolean isSpace(int place) {
        return line.charAt(indexes[place]) == ' ' && indexes[place + 1] == indexes[place] + 1;
    }

    /** Returns the place at a {@code char} index, or a negative number if that is inside a cluster. */
    int placeAt(int index) {
        return Arrays.binarySearch(indexes, 0, count + 1, index);
    }

    /** Returns the first place with at least so many columns before it, or the end. */
    int firstAt(int column) {
        int place = 0;
        while (place < count && columns[place] < column) {
            place++;
        }
        return place;
    }

    /** Returns the end of the longest stretch from a place that fits in so many columns. */
    int fit(int from, int room) {
        int to = from;
        while (to < count && width(from, to + 1) <= room) {
            to++;
        }
        return to;
    }

    StyledText text(int from, int to) {
        return line.subSequence(indexes[from], indexes[to]);
    }

    /** Returns the whole clusters that lie between two columns. */
    StyledText slice(int fromColumn, int toColumn) {
        int from = firstAt(fromColumn);
        return text(from, fit(from, toColumn - width(0, from)));
    }
}
