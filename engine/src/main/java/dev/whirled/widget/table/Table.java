package dev.whirled.widget.table;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Elements;
import dev.whirled.template.Length;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import dev.whirled.text.internal.TextBlock;
import dev.whirled.widget.internal.FittingCopies;
import dev.whirled.widget.internal.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells between lines. Setters change the table and return it.
 *
 * <pre>{@code
 * Table.of().heading("Pea", "Days").row("Alderman", 85).row("Meteor", 60).print();
 * }</pre>
 *
 * <p>A cell is a {@link TableCell} or any {@linkplain TableCell#of value}. Short rows get empty cells.
 */
public final class Table implements Component {
    private static final int NATURAL = 0;

    static {
        FittingCopies.register(Table.class, Table::fittingCopy);
    }

    private final List<Entry> headings = new ArrayList<>();
    private final List<Entry> body = new ArrayList<>();
    private final RowPlacer headingPlacer = new RowPlacer(PlacedCell.Role.HEADING);
    private final RowPlacer bodyPlacer = new RowPlacer(PlacedCell.Role.BODY);
    private final Map<Integer, Column> columns = new HashMap<>();
    private int columnCount = 1;
    private @Nullable StyledText title;
    private TableStyle style = TableStyle.ASCII;
    private IntFunction<Style> rowStyles = row -> Style.NONE;
    private int width = NATURAL;
    private Length length = Length.AUTO;
    private boolean shrinkToFit;

    private Table() {}

    /** Returns an empty table in the ASCII style. */
    public static Table of() {
        return new Table();
    }

    /** Returns a table with a row for each map, and a headed column for each key in the order first seen. */
    public static Table ofMaps(Collection<? extends Map<?, ?>> maps) {
        Set<Object> keys = new LinkedHashSet<>();
        maps.forEach(map -> keys.addAll(map.keySet()));
        Table table = keys.isEmpty() ? of() : of().heading(new ArrayList<>(keys));
        for (Map<?, ?> map : maps) {
            // A copy answers for any key, where a sorted or immutable map would refuse some.
            Map<?, ?> values = new HashMap<>(map);
            table.row(keys.stream().map(values::get).toList());
        }
        return table;
    }

    /** Returns a table with a row for each record, and a headed column for each component. */
    public static <R extends Record> Table ofRecords(Class<R> type, Iterable<? extends R> records) {
        Records reader = new Records(type);
        Table table = of().heading(reader.names());
        records.forEach(record -> table.row(reader.values(record)));
        return table;
    }

    /** Sets how the table looks. */
    public Table style(TableStyle style) {
        this.style = Objects.requireNonNull(style, "style");
        return this;
    }

    /** Sets the title, which is centred over all columns. */
    public Table title(CharSequence title) {
        this.title = StyledText.of(title);
        return this;
    }

    /** Sets the width, alignment and style of one column, counted from 0. */
    public Table column(int index, Column column) {
        columns.put(Checks.requireSize(0, index, "A column's index"), Objects.requireNonNull(column, "column"));
        return this;
    }

    /**
     * Sets the width with the border, but without the margin. The narrowest columns grow, as far as their limits let
     * them, or the widest shrink. Drawing a table that cannot shrink this far is an error.
     */
    public Table width(int width) {
        this.width = Checks.requireSize(1, width, "A table's width");
        length = Length.AUTO;
        return this;
    }

    /**
     * Sets a width, margin included, that follows the parent's room or the terminal's. The columns grow and shrink as
     * near to it as they can.
     */
    public Table width(Length width) {
        length = Objects.requireNonNull(width, "width");
        this.width = NATURAL;
        return this;
    }

    /** Shrinks the table, as far as it can, when it is wider than the terminal or than its place in a template. */
    public Table shrinkToFit() {
        shrinkToFit = true;
        return this;
    }

    /**
     * Gives each body row the style that a function returns for its index, counted from 0 without separators and row
     * titles. It lies over the columns' styles, and a background fills the row.
     */
    public Table rowStyle(IntFunction<Style> styles) {
        rowStyles = Objects.requireNonNull(styles, "styles");
        return this;
    }

    /** Adds a heading row. A lone collection or array stands for its cells. */
    public Table heading(@Nullable Object... cells) {
        return add(headings, headingPlacer, RowPlacer.spread(cells));
    }

    /** Adds a heading row from a list of cells. */
    public Table heading(List<?> cells) {
        return add(headings, headingPlacer, cells.toArray());
    }

    /** Adds a row to the body. With no cells it is a blank row. A lone collection or array stands for its cells. */
    public Table row(@Nullable Object... cells) {
        return add(body, bodyPlacer, RowPlacer.spread(cells));
    }

    /** Adds a row to the body from a list of cells. */
    public Table row(List<?> cells) {
        return add(body, bodyPlacer, cells.toArray());
    }

    /** Adds rows to the body. Each is a collection or array of cells, a {@link Separator}, or else a single cell. */
    public Table rows(Iterable<?> rows) {
        for (Object row : rows) {
            if (row instanceof Separator line) {
                separator(line);
            } else {
                add(body, bodyPlacer, RowPlacer.cellsOf(row));
            }
        }
        return this;
    }

    /** Adds rows to the body from an array of them, such as a {@code String[][]}. */
    public Table rows(@Nullable Object[] rows) {
        return rows(Arrays.asList(rows));
    }

    /** Adds a title for the rows that follow: one centred cell across the table, between two lines. */
    public Table rowTitle(CharSequence title) {
        body.add(new Entry.Title(StyledText.of(title)));
        bodyPlacer.endSpans();
        return this;
    }

    /** Adds a line to the body. */
    public Table separator(Separator separator) {
        body.add(new Entry.Rule(Objects.requireNonNull(separator, "separator")));
        return this;
    }

    /**
     * Prints the table so far, and returns a writer that prints further rows as they come. The widths come from the
     * column settings and the cells so far. A column grows later, within its limits, only if a word would be cut.
     */
    public TableWriter stream(Output output) {
        int count = Math.max(
                columnCount,
                columns.keySet().stream().mapToInt(index -> index + 1).max().orElse(0));
        Format format = new Format(style.look, columns, count, rowStyles);
        List<Entry> entries = entries();
        int terminal = claim().alone(output.width());
        ColumnWidths widths = measure(format, entries, terminal);
        for (int column = 0; column < count; column++) {
            if (widths.of(column) == 0 && style.look.markdown == null) {
                throw new IllegalArgumentException("Column " + column + " has no width to stream rows in: give it a"
                        + " heading, or call column(" + column + ", Column.AUTO.width(10))");
            }
        }
        int room = width != NATURAL ? (int) widths.total() : terminal - style.look.margin.width();
        boolean strict = shrinkToFit || width != NATURAL || !length.equals(Length.AUTO);
        TextBlock lines = new TextBlock(1, 1);
        return new TableWriter(
                output,
                lines,
                start(format, widths, entries, lines),
                entry -> widths.keepWordsOf(entry, room, strict),
                bodyPlacer.copy(),
                count);
    }

    @Override
    public Element compose(int availableWidth) {
        if (claim().isFlexible()) {
            return Elements.box((Component) room -> Elements.text(draw(room))).width(length);
        }
        return Elements.text(draw(availableWidth));
    }

    @Override
    public StyledText toText(int availableWidth) {
        return StyledText.of(draw(claim().alone(availableWidth)));
    }

    /** Returns the table as plain text, without shrinking it to any terminal. A flexible width has 80 columns. */
    @Override
    public String toString() {
        return toText(claim().isFlexible() ? Values.USUAL_WIDTH : Integer.MAX_VALUE)
                .toString();
    }

    /** The copy takes no further rows. */
    private Table fittingCopy() {
        Table copy = new Table();
        copy.headings.addAll(headings);
        copy.body.addAll(body);
        copy.columns.putAll(columns);
        copy.columnCount = columnCount;
        copy.title = title;
        copy.style = style;
        copy.rowStyles = rowStyles;
        copy.width = width;
        copy.length = length;
        return copy.shrinkToFit();
    }

    private SizeRequest claim() {
        return ElementAccess.get().claim(length);
    }

    private Table add(List<Entry> section, RowPlacer placer, @Nullable Object[] cells) {
        Entry.Row row = placer.place(cells, Integer.MAX_VALUE);
        section.add(row);
        columnCount = Math.max(columnCount, row.slots.length);
        return this;
    }

    private TextBlock draw(int availableWidth) {
        Format format = new Format(style.look, columns, columnCount, rowStyles);
        List<Entry> entries = entries();
        int lines = entries.size() + 4;
        TextBlock block = new TextBlock(lines, (int) Math.min(1 << 20, lines * (2L * columnCount + 1)));
        start(format, measure(format, entries, availableWidth), entries, block).finish();
        return block;
    }

    private TableRenderer start(Format format, ColumnWidths widths, List<Entry> entries, TextBlock block) {
        if (style.look.markdown == Markdown.GITHUB) {
            return new GitHubRenderer(format, widths, block, title, entries);
        }
        TableRenderer renderer = new RuledRenderer(format, widths, block);
        entries.forEach(renderer::add);
        return renderer;
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(1 + headings.size() + body.size());
        if (title != null && style.look.markdown != Markdown.GITHUB) {
            entries.add(new Entry.Title(title));
        }
        entries.addAll(headings);
        entries.addAll(body);
        return entries;
    }

    private ColumnWidths measure(Format format, List<Entry> entries, int availableWidth) {
        ColumnWidths widths = new ColumnWidths(entries, format);
        if (width != NATURAL) {
            widths.stretchTo(width);
            widths.shrinkTo(width, entries);
            if (widths.total() > width) {
                throw new IllegalArgumentException("This table needs at least " + widths.total() + " columns, but its"
                        + " width is " + width + ": raise the width, or use shrinkToFit() to get as near as it can");
            }
        }
        int margin = style.look.margin.width();
        if (!length.equals(Length.AUTO)) {
            int own = Node.saturate(widths.total() + margin);
            int wanted = claim().settle(own, Math.min(availableWidth, Checks.MAX_SIZE)) - margin;
            widths.stretchTo(wanted);
            widths.shrinkTo(wanted, entries);
        }
        if (shrinkToFit) {
            widths.shrinkTo(availableWidth - margin, entries);
        }
        return widths;
    }
}
