package dev.whirled.text;

import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.Measure;
import dev.whirled.text.internal.TextBlock;
import java.util.Arrays;

/**
 * Collects clean text and its styles into a {@link StyledText}, joining neighbours of one style. The characters are
 * copied once, at the end, and widths that are known are added up rather than measured again.
 */
final class SpanBuilder {
    private static final int[] NO_BREAKS = {};

    private String[] parts = new String[4];
    private int partCount;
    private int length;
    private char last;
    private int width;
    private int[] breaks = NO_BREAKS;
    private Style[] styles = new Style[2];
    private int count;
    private boolean mayStartInsideCell;

    SpanBuilder append(String clean, Style style) {
        return append(clean, 0, clean.length(), style);
    }

    SpanBuilder append(String clean, int start, int end, Style style) {
        if (start < end) {
            mayStartInsideCell |= startSpan(length, style) && mayJoin(clean.charAt(start));
            addPart(clean.substring(start, end), StyledText.UNKNOWN);
        }
        return this;
    }

    /** Appends a text, of which the escapes are read unless it is styled already. */
    SpanBuilder append(CharSequence any) {
        if (any instanceof TextBlock block) {
            return appendLines(block);
        } else if (any instanceof StyledText styled) {
            return append(styled, 0, styled.length(), Style.NONE);
        }
        String text = any.toString();
        int columns = Measure.line(text);
        if (columns == Measure.NOT_A_LINE) {
            AnsiReader.read(text, this);
        } else if (!text.isEmpty()) {
            mayStartInsideCell |= startSpan(length, Style.NONE) && mayJoin(text.charAt(0));
            addPart(text, columns);
        }
        return this;
    }

    /** Appends part of a text, laid over a style. */
    SpanBuilder append(StyledText styled, int start, int end, Style under) {
        if (start == end) {
            return this;
        }
        boolean bare = under.equals(Style.NONE);
        for (int at = start; at < end; at = styled.endOfStyle(at)) {
            Style style = bare ? styled.styleAt(at) : under.layer(styled.styleAt(at));
            mayStartInsideCell |= startSpan(length + at - start, style) && at == start && mayJoin(styled.charAt(at));
        }
        // A part that joins the one before can shift the cells inside it too, as a flag's letters do.
        mayStartInsideCell |= styled.endOfStyle(start) < end && mayJoin(styled.charAt(start));
        boolean whole = end - start == styled.length();
        addPart(styled.toString().substring(start, end), whole ? styled.knownWidth() : StyledText.UNKNOWN);
        return this;
    }

    StyledText build() {
        StyledText joined = copy();
        return mayStartInsideCell ? withOneStylePerCell(joined) : joined;
    }

    private SpanBuilder appendLines(TextBlock block) {
        for (int line = 0; line < block.height(); line++) {
            append(line == 0 ? "" : "\n", Style.NONE);
            int column = 0;
            for (int piece = block.firstPiece(line); piece < block.firstPiece(line + 1); piece++) {
                append(" ".repeat(block.column(piece) - column), Style.NONE);
                append(block.text(piece), block.from(piece), block.to(piece), block.under(piece));
                column = block.endColumn(piece);
            }
            append(" ".repeat(block.width(line) - column), Style.NONE);
        }
        return this;
    }

    private boolean mayJoin(char first) {
        return length > 0 && !Measure.areApart(last, first);
    }

    private void addPart(String part, int columns) {
        if (partCount == parts.length) {
            parts = Arrays.copyOf(parts, 2 * partCount);
        }
        boolean addsUp = width != StyledText.UNKNOWN && columns != StyledText.UNKNOWN && !mayJoin(part.charAt(0));
        width = addsUp ? width + columns : StyledText.UNKNOWN;
        parts[partCount++] = part;
        length = Math.addExact(length, part.length());
        last = part.charAt(part.length() - 1);
    }

    /** Returns false if the style goes on from the last span. */
    private boolean startSpan(int at, Style style) {
        if (count > 0 && styles[count - 1].equals(style)) {
            return false;
        }
        if (count == styles.length) {
            styles = Arrays.copyOf(styles, 2 * count);
        }
        if (count > breaks.length) {
            breaks = Arrays.copyOf(breaks, styles.length - 1);
        }
        if (count > 0) {
            breaks[count - 1] = at;
        }
        styles[count++] = style;
        return true;
    }

    private StyledText copy() {
        if (length == 0) {
            return StyledText.EMPTY;
        }
        String text = partCount == 1
                ? parts[0]
                : partCount == 2 ? parts[0].concat(parts[1]) : String.join("", Arrays.copyOf(parts, partCount));
        return new StyledText(
                text,
                breaks.length == count - 1 ? breaks : Arrays.copyOf(breaks, count - 1),
                styles.length == count ? styles : Arrays.copyOf(styles, count),
                width);
    }

    private static StyledText withOneStylePerCell(StyledText joined) {
        String text = joined.toString();
        SpanBuilder snapped = new SpanBuilder();
        snapped.addPart(text, StyledText.UNKNOWN);
        for (int start = 0; start < text.length(); start = Graphemes.cellEnd(text, start)) {
            snapped.startSpan(start, joined.styleAt(start));
        }
        return snapped.copy();
    }
}
