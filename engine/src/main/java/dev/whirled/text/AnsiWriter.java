package dev.whirled.text;

import dev.whirled.text.internal.Utf8Buffer;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.SgrWriter;

/** Writes styled text with the escapes of a terminal. Every line starts and ends unstyled. */
final class AnsiWriter {
    private AnsiWriter() {}

    static String write(StyledText styled, ColorDepth depth) {
        String text = styled.toString();
        Utf8Buffer out = new Utf8Buffer();
        Style pen = Style.NONE;
        for (int at = 0; at < text.length(); ) {
            Style full = styled.styleAt(at);
            Style style = PackedStyle.unpack(PackedStyle.reduce(full.packed, depth), Extras.reduce(full.extras, depth));
            for (int end = styled.endOfStyle(at); at < end; ) {
                int codePoint = text.codePointAt(at);
                pen = change(pen, codePoint == '\n' ? Style.NONE : style, out);
                out.codePoint(codePoint);
                at += Character.charCount(codePoint);
            }
        }
        change(pen, Style.NONE, out);
        return out.toString();
    }

    private static Style change(Style from, Style to, Utf8Buffer out) {
        if (!from.equals(to)) {
            SgrWriter.change(from.packed, from.extras, to.packed, to.extras, out);
        }
        return to;
    }
}
