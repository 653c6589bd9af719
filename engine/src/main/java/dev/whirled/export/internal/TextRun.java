package dev.whirled.export.internal;

import dev.whirled.screen.Cell;
import dev.whirled.screen.Screen;
import dev.whirled.text.Attribute;
import dev.whirled.text.Style;
import java.util.ArrayList;
import java.util.List;

/** Characters of one row that a browser can be trusted to keep on the grid when it is given their place and width. */
public record TextRun(Kind kind, int column, int width, String text, Style style) {
    /** How a run is drawn. */
    public enum Kind {
        /** Words, with single spaces only, which SVG does not collapse. */
        ASCII,
        /** Box and block characters. */
        SHAPES,
        /** One character that may come from a font of another width, or run right to left. */
        SINGLE
    }

    /** Returns the runs of a row, without blanks and hidden text. */
    public static List<TextRun> of(Screen screen, int row) {
        List<TextRun> runs = new ArrayList<>();
        int column = 0;
        while (column < screen.width()) {
            Cell first = screen.cell(column, row);
            int end = column + Math.max(1, first.width());
            if (!first.text().equals(" ") && !first.style().has(Attribute.HIDDEN)) {
                StringBuilder text = new StringBuilder(first.text());
                for (int at = end; at < screen.width() && kind(first) != Kind.SINGLE; at++) {
                    Cell next = screen.cell(at, row);
                    if (next.text().equals(" ") && at == end && kind(first) == Kind.ASCII) {
                        continue;
                    }
                    if (next.text().equals(" ")
                            || kind(next) != kind(first)
                            || !next.style().equals(first.style())) {
                        break;
                    }
                    text.append(at == end ? "" : " ").append(next.text());
                    end = at + 1;
                }
                runs.add(new TextRun(kind(first), column, end - column, text.toString(), first.style()));
            }
            column = end;
        }
        return runs;
    }

    static Kind kind(Cell cell) {
        if (cell.text().length() != 1) {
            return Kind.SINGLE;
        }
        char c = cell.text().charAt(0);
        return c < 0x80 ? Kind.ASCII : BoxLines.draws(c) || Blocks.draws(c) ? Kind.SHAPES : Kind.SINGLE;
    }
}
