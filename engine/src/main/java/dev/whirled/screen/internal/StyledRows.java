package dev.whirled.screen.internal;

import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Extras;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.PackedStyle;
import java.util.ArrayList;
import java.util.List;

/** Passes between rows of cells and lines of styled text. */
public final class StyledRows {
    private StyledRows() {}

    public static StyledText read(Row row) {
        List<StyledText> runs = new ArrayList<>();
        for (int from = 0, to; from < row.length(); from = to) {
            to = row.endOfRun(from);
            runs.add(PackedStyle.unpack(row.style(from), row.extras(from))
                    .apply(row.appendText(from, to, new StringBuilder())));
        }
        return StyledText.of(runs.toArray(new StyledText[0]));
    }

    /** Writes a line over a base style from column {@code x}, changing only columns {@code left} up to {@code right}. */
    public static void write(Row row, int x, StyledText line, long base, int left, int right) {
        int at = x;
        for (StyledText.Span span : line.spans()) {
            long style = PackedStyle.layer(base, PackedStyle.pack(span.style()));
            Extras extras = PackedStyle.extras(span.style());
            String text = span.text();
            for (int start = 0, end; start < text.length() && at < right; start = end) {
                end = Graphemes.cellEnd(text, start);
                int width = Graphemes.cellWidth(text, start, end);
                if (width > 0 && at >= left && at + width <= right) {
                    row.put(at, text, start, end, width, style);
                } else {
                    row.erase(Math.max(at, left), Math.min(at + width, right), style);
                }
                row.decorate(Math.max(at, left), Math.min(at + width, right), extras);
                at += width;
            }
        }
    }
}
