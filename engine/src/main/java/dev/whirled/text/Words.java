package dev.whirled.text;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks the longest part of a line that fits: whole words if any fit, otherwise whole clusters. */
final class Words {
    private final Clusters line;
    private final BitSet starts = new BitSet();
    private final BitSet ends = new BitSet();

    Words(StyledText text, @Nullable Pattern separator) {
        line = new Clusters(text);
        if (separator != null) {
            for (Matcher match = separator.matcher(text); match.find(); ) {
                int before = line.placeAt(match.start());
                int after = line.placeAt(match.end());
                if (before >= 0 && after >= 0) {
                    ends.set(before);
                    starts.set(after);
                }
            }
        }
    }

    StyledText head(int room) {
        int end = line.fit(0, room);
        int wordEnd = ends.previousSetBit(end);
        return line.text(0, wordEnd > 0 ? wordEnd : end);
    }

    StyledText tail(int room) {
        int start = line.firstAt(line.width(0, line.count()) - room);
        int wordStart = starts.nextSetBit(start);
        return line.text(wordStart >= 0 && wordStart < line.count() ? wordStart : start, line.count());
    }

    StyledText stretch(int room) {
        int start = line.firstAt((line.width(0, line.count()) - room) / 2);
        int wordStart = starts.nextSetBit(start);
        int wordEnd = wordStart < 0 ? -1 : ends.previousSetBit(line.fit(wordStart, room));
        return wordEnd > wordStart ? line.text(wordStart, wordEnd) : line.text(start, line.fit(start, room));
    }
}
