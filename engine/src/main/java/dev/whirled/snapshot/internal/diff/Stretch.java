package dev.whirled.snapshot.internal.diff;

import dev.whirled.screen.internal.Row;
import dev.whirled.text.Style;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some cells of a row, perhaps none: the columns from {@code from} up to {@code to}. */
record Stretch(Row row, int from, int to) {
    static Stretch of(Row row) {
        return new Stretch(row, 0, row.length());
    }

    int length() {
        return to - from;
    }

    Stretch start() {
        return new Stretch(row, from, from);
    }

    Stretch end() {
        return new Stretch(row, to, to);
    }

    /** Returns a part. Its bounds, like all indexes here, count from this stretch's first cell. */
    Stretch part(int start, int end) {
        return new Stretch(row, from + start, from + end);
    }

    Stretch last(int cells) {
        return new Stretch(row, to - cells, to);
    }

    /** Returns this without the plain blanks at its ends. */
    Stretch trimmed() {
        int start = 0;
        int end = length();
        while (end > 0 && isBlank(end - 1) && style(end - 1).equals(Style.NONE)) {
            end--;
        }
        while (start < end && isBlank(start) && style(start).equals(Style.NONE)) {
            start++;
        }
        return part(start, end);
    }

    String text() {
        return row.appendText(from, to, new StringBuilder()).toString();
    }

    boolean isBlank(int index) {
        return row.glyph(from + index) == Row.BLANK;
    }

    Style style(int index) {
        return StyleSwap.styleAt(row, from + index);
    }

    boolean sameText(int index, Stretch other, int otherIndex) {
        int glyph = row.glyph(from + index);
        return glyph == other.row.glyph(other.from + otherIndex)
                && ((glyph & Row.CLUSTER) == 0
                        || row.text(from + index).equals(other.row.text(other.from + otherIndex)));
    }

    /** Tells whether this is one character of filler, over and over. */
    boolean isFiller() {
        return length() > 0
                && Word.mayFill(row.glyph(from))
                && IntStream.range(from, to).allMatch(x -> row.glyph(x) == row.glyph(from));
    }

    /** Returns the one style that all of this was written in, or null if it has several, or no text. */
    @Nullable
    Style soleStyle() {
        int first = IntStream.range(0, length())
                .filter(i -> !isBlank(i))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return null;
        }
        Style style = style(first);
        Style blank = StyleSwap.onBlank(style);
        return IntStream.range(0, length()).allMatch(i -> style(i).equals(isBlank(i) ? blank : style)) ? style : null;
    }

    /** Spells out every style, and where each but the first starts. */
    String styles() {
        StringBuilder styles = new StringBuilder();
        for (int x = from; x < to; x = row.endOfRun(x)) {
            styles.append(x - from).append(' ').append(style(x - from)).append('\n');
        }
        return styles.toString();
    }
}
