package dev.whirled.text;

import java.util.ArrayList;
import java.util.List;

/** Breaks a line at its spaces, greedily. */
final class Wrapping {
    private Wrapping() {}

    static StyledText wrap(StyledText text, int width) {
        if (text.width() <= width) {
            return text;
        }
        Clusters line = new Clusters(text);
        List<StyledText> lines = new ArrayList<>();
        int start = 0;
        int end = 0;
        while (end < line.count()) {
            int wordStart = skip(line, end, true);
            int wordEnd = skip(line, wordStart, false);
            if (line.width(start, wordEnd) > width) {
                if (wordStart == wordEnd) {
                    break; // Spaces at the end that do not fit are not worth a line.
                }
                if (end > 0) { // Otherwise the spaces are the indentation, which is part of the first word.
                    lines.add(line.text(start, end));
                    start = wordStart;
                }
                start = cutLongWord(line, start, wordEnd, width, lines);
            }
            end = wordEnd;
        }
        lines.add(line.text(start, end));
        return StyledText.join("\n", lines);
    }

    /** Adds all pieces of a word but the last, and returns where that one starts. */
    private static int cutLongWord(Clusters line, int from, int to, int width, List<StyledText> lines) {
        int start = from;
        while (line.width(start, to) > width && start + 1 < to) {
            int cut = Math.max(start + 1, line.fit(start, width));
            lines.add(line.text(start, cut));
            start = cut;
        }
        return start;
    }

    private static int skip(Clusters line, int from, boolean spaces) {
        int place = from;
        while (place < line.count() && line.isSpace(place) == spaces) {
            place++;
        }
        return place;
    }
}
