package dev.whirled.widget.table;

import dev.whirled.text.Align;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.Truncation;
import dev.whirled.text.internal.LineBreaker;
import dev.whirled.text.internal.TextAccess;
import dev.whirled.text.internal.TextBlock;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Decides how each cell is shown, from its own settings, its row's, its column's and the table's. */
final class Format {
    final TableSettings look;

    private final Column[] columns;
    private final IntFunction<Style> rowStyles;

    Format(TableSettings look, Map<Integer, Column> settings, int count, IntFunction<Style> rowStyles) {
        this.look = look;
        this.rowStyles = rowStyles;
        columns = new Column[count];
        Arrays.setAll(columns, column -> settings.getOrDefault(column, Column.AUTO));
    }

    int count() {
        return columns.length;
    }

    Column column(int index) {
        return columns[index];
    }

    /** Returns the most that a column may grow to. Markdown cannot wrap, so there the text decides. */
    int mostWidth(int column) {
        return look.markdown != null ? Integer.MAX_VALUE : column(column).most;
    }

    /** Returns a cell's text before it is fitted to a width. */
    StyledText text(PlacedCell placed) {
        if (look.markdown == null) {
            return placed.text;
        }
        Column column = column(placed.column);
        boolean title = placed.role == PlacedCell.Role.TITLE;
        return look.markdown.cell(
                column.truncation != null && placed.columns == 1 && !title
                        ? placed.text.truncate(column.most, column.truncation)
                        : placed.text,
                title);
    }

    /** Returns a cell's text for some room: a widget laid out in it, and truncated if it is not to wrap. */
    StyledText fitted(PlacedCell placed, int room) {
        if (look.markdown != null) {
            return text(placed);
        }
        CellWidget widget = placed.cell.widget;
        StyledText text = widget == null ? placed.text : widget.at(room);
        if (text.width() <= room) {
            return text;
        }
        Truncation truncation = column(placed.column).truncation;
        if (truncation != null && placed.role != PlacedCell.Role.TITLE) {
            return text.truncate(room, truncation);
        }
        return widget != null && widget.isDrawing() ? text.truncate(room) : text;
    }

    /** Cuts a {@link #fitted} text into lines no wider than the room. Returns null if it is such a line, or Markdown. */
    @Nullable
    TextBlock lines(PlacedCell placed, StyledText text, int room) {
        if (look.markdown != null || (TextAccess.isOneLine(text) && text.width() <= room)) {
            return null;
        }
        TextBlock lines = LineBreaker.wrap(text, Math.max(1, room), column(placed.column).wrapping)
                .lines();
        // Only a character that is wider than the room by itself is left to truncate.
        return lines.width() <= room
                ? lines
                : LineBreaker.split(StyledText.of(lines).truncate(room));
    }

    Align align(PlacedCell placed) {
        Align inherited = placed.role == PlacedCell.Role.BODY
                ? column(placed.column).align
                : placed.role == PlacedCell.Role.HEADING ? look.headingAlign : Align.CENTER;
        return placed.cell.align != null ? placed.cell.align : inherited != null ? inherited : look.align;
    }

    /** Returns the style that a cell has from its column, or as a heading. */
    Style style(PlacedCell placed) {
        return placed.role == PlacedCell.Role.BODY ? column(placed.column).style : look.headingStyle;
    }

    /** Returns the style of the row that has a cell. */
    Style rowStyle(Entry row, PlacedCell any) {
        return any.role != PlacedCell.Role.BODY
                ? Style.NONE
                : Objects.requireNonNull(
                        rowStyles.apply((int) row.index()), "A row's style is null: return Style.NONE for a plain row");
    }
}
