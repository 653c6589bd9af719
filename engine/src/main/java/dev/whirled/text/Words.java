package dev.whirled.text;

import dev.whirled.text.internal.GraphemeBreaks;
import dev.whirled.text.internal.Measure;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks the longest part of a line that fits: whole words if any fit, otherwise whole clusters. */
final class Words {
    private static final BitSet NOWHERE = new BitSet();

    private final StyledText line;
    private final String text;
    private final BitSet starts;
    private final BitSet ends;

    Words(StyledText line, @Nullable Pattern separator) {
        this.line = line;
        text = line.toString();
        starts = separator == null ? NOWHERE : new BitSet();
        ends = separator == null ? NOWHERE : new BitSet();
        if (separator != null) {
            BitSet places = new BitSet();
            for (int at = 0; at < text.length(); at = GraphemeBreaks.end(text, at)) {
                places.set(at);
            }
            places.set(text.length());
            for (Matcher match = separator.matcher(text); match.find(); ) {
                if (places.get(match.start()) && places.get(match.end())) {
                    ends.set(match.start());
                    starts.set(match.end());
                }
            }
        }
    }

    StyledText head(int room) {
        int end = fit(0, room);
        int wordEnd = ends.previousSetBit(end);
        return line.subSequence(0, wordEnd > 0 ? wordEnd : end);
    }

    StyledText tail(int room) {
        int start = Measure.firstAt(text, line.width() - room);
        int wordStart = starts.nextSetBit(start);
        return line.subSequence(wordStart >= 0 && wordStart < text.length() ? wordStart : start, text.length());
    }

    StyledText stretch(int room) {
        int start = Measure.firstAt(text, (line.width() - room) / 2);
        int wordStart = starts.nextSetBit(start);
        int wordEnd = wordStart < 0 ? -1 : ends.previousSetBit(fit(wordStart, room));
        return wordEnd > wordStart ? line.subSequence(wordStart, wordEnd) : line.subSequence(start, fit(start, room));
    }

    /** Returns the whole clusters that lie between two columns. */
    StyledText slice(int fromColumn, int toColumn) {
        int start = Measure.firstAt(text, fromColumn);
        return line.subSequence(start, fit(start, toColumn - Measure.width(text, 0, start)));
    }

    private int fit(int from, int room) {
        return Measure.endOf(Measure.fit(text, from, text.length(), room));
    }
}
