package dev.whirled.text.internal;

import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.Wrapping;

/** Cuts text into measured lines: at its line feeds, and greedily where a line is too wide. Nothing is copied. */
public final class LineBreaker {
    private static final int NOWHERE = -1;

    private final StyledText styled;
    private final String text;
    private final int room;
    private final boolean cjk;
    private final TextBlock block;
    private boolean broke;

    private LineBreaker(StyledText source, int room, Wrapping wrapping) {
        styled = source.toString().indexOf('\t') < 0 ? source : StyledText.join("\n", source.lines());
        text = styled.toString();
        this.room = room;
        cjk = wrapping == Wrapping.CJK;
        int expected = 2 + Math.min(1000, text.length() / room) * 9 / 8;
        block = new TextBlock(expected, expected);
        int start = 0;
        for (int end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
            breakLine(start, end);
        }
        breakLine(start, text.length());
    }

    /** Breaks a text so that it fits a width of at least 1. */
    public static LineBreaker wrap(StyledText text, int width, Wrapping wrapping) {
        return new LineBreaker(text, width, wrapping);
    }

    /** Returns a text's own lines. */
    public static TextBlock split(StyledText text) {
        return new LineBreaker(text, Integer.MAX_VALUE, Wrapping.SPACES).block;
    }

    /** Returns the width of the widest stretch that would have to be cut if there were less room. */
    public static int widestWord(String text, Wrapping wrapping) {
        int widest = 0;
        int start = 0;
        for (int before = 0, at = 0; at < text.length(); ) {
            int next = GraphemeBreaks.end(text, at);
            boolean blank = text.charAt(at) <= ' ';
            if (blank || (wrapping == Wrapping.CJK && CjkBreaks.between(text, before, at))) {
                widest = Math.max(widest, Measure.width(text, start, at));
                start = blank ? at + 1 : at;
            }
            before = at;
            at = next;
        }
        return Math.max(widest, Measure.width(text, start, text.length()));
    }

    public TextBlock lines() {
        return block;
    }

    /** Tells whether any line was too wide. */
    public boolean hadToBreak() {
        return broke;
    }

    private void breakLine(int lineStart, int lineEnd) {
        if (room == Integer.MAX_VALUE) {
            addLine(lineStart, lineEnd, Measure.width(text, lineStart, lineEnd));
            return;
        }
        int start = lineStart;
        do {
            long fit = Measure.fit(text, start, lineEnd, room);
            int full = Measure.endOf(fit);
            if (full == lineEnd) {
                addLine(start, full, Measure.widthOf(fit));
                return;
            }
            broke = true;
            if (start == lineStart && afterSpaces(start, lineEnd) == lineEnd) {
                addLine(start, start, 0); // Spaces alone are not worth more lines.
                return;
            }
            int end = lastBreak(start, full, lineEnd);
            end = end == NOWHERE ? cut(start, full) : end;
            addLine(
                    start,
                    end,
                    end > full
                            ? Measure.width(text, start, end)
                            : Measure.widthOf(fit) - Measure.width(text, end, full));
            // Spaces that are cut are the indentation, which is part of the first word.
            start = isSpace(end - 1) ? end : afterSpaces(end, lineEnd);
        } while (start < lineEnd);
    }

    /** Returns the end of the last word that fits. */
    private int lastBreak(int start, int full, int lineEnd) {
        if (cjk) {
            return lastCjkBreak(start, full, lineEnd);
        }
        for (int at = full; at > start; at--) {
            if (endsWord(at)) {
                return at;
            }
        }
        return NOWHERE;
    }

    private int lastCjkBreak(int start, int full, int lineEnd) {
        int found = NOWHERE;
        for (int before = start, at; before < full; before = at) {
            at = GraphemeBreaks.end(text, before);
            if (endsWord(at)) {
                int next = afterSpaces(at, lineEnd);
                found = next < lineEnd && CjkBreaks.closes(text.charAt(next)) ? found : at;
            } else if (CjkBreaks.between(text, before, at)) {
                found = at;
            }
        }
        return found;
    }

    /** Returns where to cut a word that is wider than the room: after one cluster at least. */
    private int cut(int start, int full) {
        if (full == start) {
            return GraphemeBreaks.end(text, start);
        }
        int found = full;
        for (int at = start; cjk && at < full; ) {
            at = GraphemeBreaks.end(text, at);
            found = text.charAt(at) == ' ' || CjkBreaks.closes(text.charAt(at)) ? found : at;
        }
        return found;
    }

    private boolean endsWord(int at) {
        return isSpace(at) && !isSpace(at - 1);
    }

    private int afterSpaces(int from, int to) {
        int at = from;
        while (at < to && isSpace(at)) {
            at++;
        }
        return at;
    }

    /** Tells whether there is a space at an index that is a cluster by itself, with no mark on it. */
    private boolean isSpace(int at) {
        if (text.charAt(at) != ' ') {
            return false;
        }
        boolean apartFromNext = at + 1 == text.length()
                || Measure.known(text.charAt(at + 1)) > 0
                || GraphemeBreaks.end(text, at) == at + 1;
        return apartFromNext
                && (at == 0
                        || Measure.known(text.charAt(at - 1)) > 0
                        || GraphemeBreaks.end(text, text.offsetByCodePoints(at, -1)) == at);
    }

    private void addLine(int from, int to, int width) {
        block.add(styled, from, to, width, Style.NONE);
        block.endLine();
    }
}
