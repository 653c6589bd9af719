package dev.whirled.text;

import dev.whirled.text.internal.Graphemes;
import java.util.Arrays;

/** Collects clean text and its styles into a {@link StyledText}, joining neighbours of one style. */
final class SpanBuilder {
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[2];
    private Style[] styles = new Style[2];
    private int count;
    private boolean mayStartInsideCell;

    SpanBuilder append(CharSequence clean, Style style) {
        return append(clean, 0, clean.length(), style);
    }

    SpanBuilder append(CharSequence clean, int start, int end, Style style) {
        if (start == end) {
            return this;
        }
        text.append(clean, start, end);
        if (count == 0 || !styles[count - 1].equals(style)) {
            if (count == ends.length) {
                ends = Arrays.copyOf(ends, 2 * count);
                styles = Arrays.copyOf(styles, 2 * count);
            }
            mayStartInsideCell |= count > 0 && !Graphemes.isSimple(clean.charAt(start));
            styles[count++] = style;
        }
        ends[count - 1] = text.length();
        return this;
    }

    SpanBuilder append(StyledText styled) {
        styled.appendTo(this, 0, styled.length());
        return this;
    }

    StyledText build() {
        return (mayStartInsideCell ? withOneStylePerCell() : this).copy();
    }

    private StyledText copy() {
        return new StyledText(text.toString(), Arrays.copyOf(ends, count), Arrays.copyOf(styles, count));
    }

    private SpanBuilder withOneStylePerCell() {
        SpanBuilder snapped = new SpanBuilder();
        int span = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = Graphemes.cellEnd(text, start);
            while (ends[span] <= start) {
                span++;
            }
            snapped.append(text, start, end, styles[span]);
        }
        return snapped;
    }
}
