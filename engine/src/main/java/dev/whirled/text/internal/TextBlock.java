package dev.whirled.text.internal;

import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.Arrays;

/**
 * Measured lines, each made of pieces of other texts at known columns, with plain spaces between them. Wrapping and
 * tables make one. It is painted on cells as it is, and becomes a string only where {@link StyledText#of} is given it.
 */
public final class TextBlock implements CharSequence {
    private static final StyledText SPACES = StyledText.of(" ".repeat(128));
    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int COLUMN = 2;
    private static final int END_COLUMN = 3;
    private static final int NUMBERS = 4;

    private StyledText[] texts;
    private Style[] styles;
    private int[] numbers;
    private int pieces;
    /** For each line, the piece after its last one, and its width. */
    private int[] lines;

    private int height;
    private int width;
    private int column;
    private boolean hasLooseMark;

    /** Makes an empty block with room for about so many lines and pieces. */
    public TextBlock(int lines, int pieces) {
        this.lines = new int[2 * Math.max(1, lines)];
        texts = new StyledText[Math.max(1, pieces)];
        styles = new Style[texts.length];
        numbers = new int[NUMBERS * texts.length];
    }

    /** Adds a text that is one line, laid over a style. */
    public void add(StyledText line, Style under) {
        add(line, 0, line.length(), line.width(), under);
    }

    /** Adds part of one line, which takes so many columns, laid over a style. */
    public void add(StyledText text, int from, int to, int columns, Style under) {
        if (from == to) {
            return;
        }
        if (pieces == texts.length) {
            texts = Arrays.copyOf(texts, 2 * pieces);
            styles = Arrays.copyOf(styles, 2 * pieces);
            numbers = Arrays.copyOf(numbers, 2 * NUMBERS * pieces);
        }
        if (Measure.known(text.charAt(from)) < 1 && column > 0) {
            hasLooseMark |= Graphemes.width(Character.codePointAt(text, from)) == 0;
        }
        texts[pieces] = text;
        styles[pieces] = under;
        int at = NUMBERS * pieces++;
        numbers[at + FROM] = from;
        numbers[at + TO] = to;
        numbers[at + COLUMN] = column;
        column += columns;
        numbers[at + END_COLUMN] = column;
    }

    public void addSpaces(int count, Style style) {
        if (style.equals(Style.NONE)) {
            column += count;
            return;
        }
        for (int left = count; left > 0; left -= SPACES.length()) {
            int some = Math.min(left, SPACES.length());
            add(SPACES, 0, some, some, style);
        }
    }

    public void endLine() {
        if (2 * height == lines.length) {
            lines = Arrays.copyOf(lines, 2 * lines.length);
        }
        lines[2 * height] = pieces;
        lines[2 * height + 1] = column;
        height++;
        width = Math.max(width, column);
        column = 0;
    }

    /** Ends a line without its last spaces. Styled ones stay, since a background or an underline shows on them. */
    public void endTrimmedLine() {
        column = 0;
        for (int first = firstPiece(height); pieces > first; pieces--) {
            int last = pieces - 1;
            int at = NUMBERS * last;
            while (to(last) > from(last) && isPlainSpace(last, to(last) - 1)) {
                numbers[at + TO]--;
                numbers[at + END_COLUMN]--;
            }
            if (to(last) > from(last)) {
                column = endColumn(last);
                break;
            }
        }
        endLine();
    }

    /** Forgets all lines. */
    public void clear() {
        Arrays.fill(texts, 0, pieces, SPACES);
        pieces = 0;
        height = 0;
        width = 0;
    }

    public int height() {
        return height;
    }

    public int width() {
        return width;
    }

    public int width(int line) {
        return lines[2 * line + 1];
    }

    /** Tells whether a piece starts with a mark, which finds the cell that it sits on only once the block is a text. */
    public boolean hasLooseMark() {
        return hasLooseMark;
    }

    /** Returns a line's first piece. The line's pieces end where those of the next one start. */
    public int firstPiece(int line) {
        return line == 0 ? 0 : lines[2 * line - 2];
    }

    public StyledText text(int piece) {
        return texts[piece];
    }

    public Style under(int piece) {
        return styles[piece];
    }

    public int from(int piece) {
        return numbers[NUMBERS * piece + FROM];
    }

    public int to(int piece) {
        return numbers[NUMBERS * piece + TO];
    }

    public int column(int piece) {
        return numbers[NUMBERS * piece + COLUMN];
    }

    public int endColumn(int piece) {
        return numbers[NUMBERS * piece + END_COLUMN];
    }

    @Override
    public int length() {
        return toString().length();
    }

    @Override
    public char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    public StyledText subSequence(int start, int end) {
        return StyledText.of(this).subSequence(start, end);
    }

    @Override
    public String toString() {
        return StyledText.of(this).toString();
    }

    private boolean isPlainSpace(int piece, int index) {
        return texts[piece].charAt(index) == ' '
                && styles[piece].equals(Style.NONE)
                && texts[piece].styleAt(index).equals(Style.NONE);
    }
}
