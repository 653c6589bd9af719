package dev.whirled.text;

import dev.whirled.text.internal.EscapeSequences;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.Measure;
import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.SgrReader;

/** Turns the colour escapes in a string into styles, and drops all else that a terminal would act on. */
final class AnsiReader {
    private AnsiReader() {}

    static void read(String text, SpanBuilder into) {
        SgrReader reader = new SgrReader();
        Style style = Style.NONE;
        int cleanFrom = 0;
        int pairedLineFeed = -1;
        int at = 0;
        while (at < text.length()) {
            if (Measure.known(text.charAt(at)) > 0) {
                at++;
                continue;
            }
            int codePoint = text.codePointAt(at);
            int next = at + Character.charCount(codePoint);
            if ((codePoint == '\n' && at != pairedLineFeed) || codePoint == '\t' || !Graphemes.isControl(codePoint)) {
                at = next;
                continue;
            }
            into.append(text, cleanFrom, at, style);
            if (codePoint == EscapeSequences.ESC) {
                next = EscapeSequences.end(text, at);
                if (EscapeSequences.isSgr(text, at, next)) {
                    reader.read(text, at + 2, next - 1);
                    style = PackedStyle.unpack(reader.style, reader.extras);
                }
            } else if (codePoint == '\r') {
                into.append("\n", style);
                pairedLineFeed = EscapeSequences.skip(text, next);
            } else if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
                into.append("\ufffd", style);
            }
            at = next;
            cleanFrom = next;
        }
        into.append(text, cleanFrom, at, style);
    }
}
