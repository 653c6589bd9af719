package dev.whirled.widget.table;

import dev.whirled.text.Align;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Aligning;
import dev.whirled.text.internal.TextBlock;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Draws a table as GitHub's Markdown has it: one heading row, one rule, and a cell in every column. The title is a
 * paragraph above, and a spanning cell stands in its first place.
 */
final class GitHubRenderer implements TableRenderer {
    private final Format format;
    private final ColumnWidths widths;
    private final TextBlock block;
    private final StyledText pipe;

    /** Draws the title and the rule, and between them the first of the entries if that is a heading. */
    GitHubRenderer(
            Format format, ColumnWidths widths, TextBlock block, @Nullable StyledText title, List<Entry> entries) {
        this.format = format;
        this.widths = widths;
        this.block = block;
        pipe = format.look.lineStyle.apply("|");
        StyledText caption = Markdown.GITHUB.cell(title == null ? TableCell.EMPTY.text : title, true);
        if (!caption.isEmpty()) {
            line(format.look.headingStyle.apply(caption));
            line(TableCell.EMPTY.text);
        }
        boolean headed = !entries.isEmpty()
                && entries.get(0) instanceof Entry.Row first
                && first.cells(widths.count())[0].role == PlacedCell.Role.HEADING;
        add(headed ? entries.get(0) : new Entry.Row(PlacedCell.Role.HEADING, 0, new PlacedCell[0]));
        StringBuilder rule = new StringBuilder("|");
        for (int column = 0; column < widths.count(); column++) {
            Align align = alignOf(column, entries);
            int offset = align == null ? -1 : Aligning.offset(align, 2);
            rule.append(offset == 0 || offset == 1 ? ':' : '-').append("-".repeat(widths.of(column)));
            rule.append(offset > 0 ? ":|" : "-|");
        }
        line(format.look.lineStyle.apply(rule));
        entries.subList(headed ? 1 : 0, entries.size()).forEach(this::add);
    }

    @Override
    public void add(Entry entry) {
        PlacedCell[] row = entry.cells(widths.count());
        if (row.length == 0) {
            return;
        }
        Style style = format.rowStyle(entry, row[0]);
        block.add(format.look.margin, Style.NONE);
        for (int column = 0; column < row.length; column++) {
            PlacedCell placed = row[column];
            block.add(pipe, Style.NONE);
            if (placed.column == column && placed.startsIn(entry)) {
                new OpenCell(placed, widths.of(column), format, style).drawLine(block, widths.of(column), format);
            } else {
                block.addSpaces(widths.of(column) + 2, Style.NONE);
            }
        }
        block.add(pipe, Style.NONE);
        block.endLine();
    }

    @Override
    public void finish() {}

    /** Returns the alignment that all of a column's own body cells have, or else the column's or the table's. */
    private @Nullable Align alignOf(int column, List<Entry> entries) {
        Set<Optional<Align>> own = new HashSet<>();
        for (Entry entry : entries) {
            PlacedCell placed = entry instanceof Entry.Row row && column < row.slots.length ? row.slots[column] : null;
            if (placed != null
                    && placed.role == PlacedCell.Role.BODY
                    && placed.columns == 1
                    && !placed.text.isEmpty()) {
                own.add(Optional.ofNullable(placed.cell.align));
            }
        }
        Align inherited = format.column(column).align;
        inherited = inherited != null || format.look.align == Align.LEFT ? inherited : format.look.align;
        return own.size() == 1 ? own.iterator().next().orElse(inherited) : inherited;
    }

    private void line(StyledText text) {
        block.add(format.look.margin, Style.NONE);
        block.add(text, Style.NONE);
        block.endTrimmedLine();
    }
}
