package dev.whirled.snapshot.internal.align;

import dev.whirled.screen.internal.Row;
import dev.whirled.text.Style;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some cells of a row, perhaps none: the columns from {@code from} up to {@code to}. */
public record RowSpan(Row row, int from, int to) {
    public static RowSpan of(Row row) {
        return new RowSpan(row, 0, row.length());
    }

    public int length() {
        return to - from;
    }

    RowSpan start() {
        return new RowSpan(row, from, from);
    }

    RowSpan end() {
        return new RowSpan(row, to, to);
    }

    /** Returns a part. Its bounds, like all indexes here, count from this stretch's first cell. */
    public RowSpan part(int start, int end) {
        return new RowSpan(row, from + start, from + end);
    }

    public RowSpan last(int cells) {
        return new RowSpan(row, to - cells, to);
    }

    /** Returns this without the plain blanks at its ends. */
    public RowSpan trimmed() {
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

    public String text() {
        return row.appendText(from, to, new StringBuilder()).toString();
    }

    public boolean isBlank(int index) {
        return row.glyph(from + index) == Row.BLANK;
    }

    public Style style(int index) {
        return StyleDifference.styleAt(row, from + index);
    }

    public boolean sameText(int index, RowSpan other, int otherIndex) {
        int glyph = row.glyph(from + index);
        return glyph == other.row.glyph(other.from + otherIndex)
                && ((glyph & Row.CLUSTER) == 0
                        || row.text(from + index).equals(other.row.text(other.from + otherIndex)));
    }

    /** Tells whether this is one character of filler, over and over. */
    public boolean isFiller() {
        return length() > 0
                && Word.mayFill(row.glyph(from))
                && IntStream.range(from, to).allMatch(x -> row.glyph(x) == row.glyph(from));
    }

    /** Returns the one style that all of this was written in, or null if it has several, or no text. */
    @Nullable
    public Style soleStyle() {
        int first = IntStream.range(0, length())
                .filter(i -> !isBlank(i))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return null;
        }
        Style style = style(first);
        Style blank = StyleDifference.onBlank(style);
        return IntStream.range(0, length()).allMatch(i -> style(i).equals(isBlank(i) ? blank : style)) ? style : null;
    }

    /** Spells out every style, and where each but the first starts. */
    public String styles() {
        StringBuilder styles = new StringBuilder();
        for (int x = from; x < to; x = row.endOfRun(x)) {
            styles.append(x - from).append(' ').append(style(x - from)).append('\n');
        }
        return styles.toString();
    }
}
