package dev.whirled.widget.table;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Elements;
import dev.whirled.text.Output;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    private final List<Entry> headings = new ArrayList<>();
    private final List<Entry> body = new ArrayList<>();
    private final RowPlacer headingPlacer = new RowPlacer(Placed.Role.HEADING);
    private final RowPlacer bodyPlacer = new RowPlacer(Placed.Role.BODY);
    private final Map<Integer, Column> columns = new HashMap<>();
    private int columnCount = 1;
    private @Nullable StyledText title;
    private TableStyle style = TableStyle.ASCII;
    private int width = NATURAL;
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
        Table table = keys.isEmpty() ? of() : of().heading(keys.toArray());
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
        return this;
    }

    /** Shrinks the table, as far as it can, when it is wider than the terminal or than its place in a template. */
    public Table shrinkToFit() {
        shrinkToFit = true;
        return this;
    }

    /** Adds a heading row. */
    public Table heading(@Nullable Object... cells) {
        return heading(Arrays.asList(cells));
    }

    /** Adds a heading row from a list of cells. */
    public Table heading(List<?> cells) {
        return add(headings, headingPlacer, cells);
    }

    /** Adds a row to the body. With no cells it is a blank row. */
    public Table row(@Nullable Object... cells) {
        return row(Arrays.asList(cells));
    }

    /** Adds a row to the body from a list of cells. */
    public Table row(List<?> cells) {
        return add(body, bodyPlacer, cells);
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
     * Prints the table so far, and returns a writer that prints further rows as they come. The widths are fixed now,
     * from the column settings and the cells so far.
     */
    public TableWriter stream(Output output) {
        int count = Math.max(
                columnCount,
                columns.keySet().stream().mapToInt(index -> index + 1).max().orElse(0));
        Format format = format();
        ColumnWidths widths = measure(format, count, output.width());
        for (int column = 0; column < count; column++) {
            if (widths.of(column) == 0 && !style.look.markdown) {
                throw new IllegalArgumentException("Column " + column + " has no width to stream rows in: give it a"
                        + " heading, or call column(" + column + ", Column.AUTO.width(10))");
            }
        }
        Renderer renderer = new Renderer(format, widths, output::println);
        entries().forEach(renderer::add);
        return new TableWriter(renderer, bodyPlacer.copy(), count);
    }

    @Override
    public Element compose(int availableWidth) {
        return Elements.text(toText(availableWidth));
    }

    @Override
    public StyledText toText(int availableWidth) {
        List<StyledText> lines = new ArrayList<>();
        Format format = format();
        Renderer renderer = new Renderer(format, measure(format, columnCount, availableWidth), lines::add);
        entries().forEach(renderer::add);
        renderer.finish();
        return StyledText.join("\n", lines);
    }

    /** Returns the table as plain text, without shrinking it to any terminal. */
    @Override
    public String toString() {
        return toText(Integer.MAX_VALUE).toString();
    }

    private Table add(List<Entry> section, RowPlacer placer, List<?> cells) {
        Entry.Row row = placer.place(cells, Integer.MAX_VALUE);
        section.add(row);
        columnCount = Math.max(columnCount, row.slots().size());
        return this;
    }

    private Format format() {
        return new Format(style.look, Map.copyOf(columns));
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        if (title != null) {
            entries.add(new Entry.Title(title));
        }
        entries.addAll(headings);
        entries.addAll(body);
        return entries;
    }

    private ColumnWidths measure(Format format, int count, int availableWidth) {
        ColumnWidths widths = new ColumnWidths(entries(), count, format);
        if (width != NATURAL) {
            widths.stretchTo(width);
            widths.shrinkTo(width);
            if (widths.total() > width) {
                throw new IllegalArgumentException("This table needs at least " + widths.total() + " columns, but its"
                        + " width is " + width + ": raise the width, or use shrinkToFit() to get as near as it can");
            }
        }
        if (shrinkToFit) {
            widths.shrinkTo(availableWidth - style.look.margin.width());
        }
        return widths;
    }
}
