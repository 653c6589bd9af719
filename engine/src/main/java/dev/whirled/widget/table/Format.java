package dev.whirled.widget.table;

import dev.whirled.text.Align;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.Truncation;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Decides how each cell is shown, from its own settings, its column's and the table's. */
record Format(TableStyle.Look look, Map<Integer, Column> columns) {
    /** Backslashes before a pipe are doubled, or the last of them would undo its escape. */
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)(\\\\*+)\\|");

    Column column(int index) {
        return columns.getOrDefault(index, Column.AUTO);
    }

    /** Returns the most that a column may grow to. Markdown cannot wrap, so there the text decides. */
    int mostWidth(int column) {
        return look.markdown ? Integer.MAX_VALUE : column(column).most;
    }

    /** Returns a cell's text before it is fitted to a width. */
    StyledText text(Placed placed) {
        StyledText text = placed.cell.text;
        if (!look.markdown) {
            return text;
        }
        Column column = column(placed.column);
        if (column.truncation != null && placed.columns == 1 && placed.role != Placed.Role.TITLE) {
            text = text.truncate(column.most, column.truncation);
        }
        return StyledText.join("<br>", text.lines())
                .replace(PIPE, pipe -> pipe.group(1).repeat(2) + "\\|");
    }

    /** Returns a cell's lines, none wider than {@code room} except in Markdown. */
    List<StyledText> lines(Placed placed, int room) {
        StyledText text = text(placed);
        if (look.markdown || text.width() <= room) {
            return text.lines();
        }
        Truncation truncation = column(placed.column).truncation;
        if (truncation != null && placed.role != Placed.Role.TITLE) {
            return text.truncate(room, truncation).lines();
        }
        // After wrapping, only a character that is wider than the room by itself is left to truncate.
        return text.wrap(Math.max(1, room)).truncate(room).lines();
    }

    Align align(Placed placed) {
        Align inherited =
                switch (placed.role) {
                    case TITLE -> Align.CENTER;
                    case HEADING -> look.headingAlign;
                    case BODY -> column(placed.column).align;
                };
        return placed.cell.align != null ? placed.cell.align : inherited != null ? inherited : look.align;
    }

    Style style(Placed placed) {
        return placed.role == Placed.Role.BODY ? column(placed.column).style : look.headingStyle;
    }
}
