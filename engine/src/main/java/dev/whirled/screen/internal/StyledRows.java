package dev.whirled.screen.internal;

import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.ArrayList;
import java.util.List;

/** Passes between rows of cells and lines of styled text. */
public final class StyledRows {
    private StyledRows() {}

    public static StyledText read(Row row) {
        List<StyledText> runs = new ArrayList<>();
        for (int from = 0, to; from < row.length(); from = to) {
            to = row.endOfRun(from);
            Style style = PackedStyle.unpack(row.style(from), row.extras(from));
            runs.add(style.apply(row.appendText(from, to, new StringBuilder())));
        }
        return StyledText.of(runs.toArray(new StyledText[0]));
    }

    /** Writes a line over a base style from column {@code x}, changing only columns {@code left} up to {@code right}. */
    public static void write(Row row, int x, StyledText line, long base, int left, int right) {
        new RowWriter(row, left, right).styled(x, line, 0, line.length(), base, null);
    }
}
