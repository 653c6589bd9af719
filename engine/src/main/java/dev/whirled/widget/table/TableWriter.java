package dev.whirled.widget.table;

import dev.whirled.text.Output;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.TextBlock;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Prints a table's rows as they come, and keeps none of them. Made by {@link Table#stream}; for one thread. An endless
 * table should stop when its output is no longer {@linkplain Output#isOpen open}.
 *
 * <pre>{@code
 * try (TableWriter rows = Table.of().heading("Pea", "Days").width(24).stream(Output.stdout())) {
 *     rows.row("Alderman", 85);
 *     rows.row("Meteor", 60);
 * }
 * }</pre>
 */
public final class TableWriter implements AutoCloseable {
    private final Output output;
    private final TextBlock lines;
    private final TableRenderer renderer;
    private final Consumer<Entry> makeRoom;
    private final RowPlacer placer;
    private final int columns;
    private boolean closed;

    TableWriter(
            Output output,
            TextBlock lines,
            TableRenderer renderer,
            Consumer<Entry> makeRoom,
            RowPlacer placer,
            int columns) {
        this.output = output;
        this.lines = lines;
        this.renderer = renderer;
        this.makeRoom = makeRoom;
        this.placer = placer;
        this.columns = columns;
        print();
    }

    /**
     * Prints a row. A lone collection or array stands for its cells. Cells that are too wide wrap, or are truncated
     * where their column says so.
     */
    public TableWriter row(@Nullable Object... cells) {
        return add(placer.place(RowPlacer.spread(cells), columns));
    }

    /** Prints a row from a list of cells. */
    public TableWriter row(List<?> cells) {
        return add(placer.place(cells.toArray(), columns));
    }

    /** Prints rows as {@link Table#rows(Iterable)} takes them, until they end or the output is no longer open. */
    public TableWriter rows(Iterable<?> rows) {
        for (Iterator<?> each = rows.iterator(); output.isOpen() && each.hasNext(); ) {
            Object row = each.next();
            add(row instanceof Separator line ? new Entry.Rule(line) : placer.place(RowPlacer.cellsOf(row), columns));
        }
        return this;
    }

    /** Prints a title for the rows that follow. */
    public TableWriter rowTitle(CharSequence title) {
        placer.endSpans();
        return add(new Entry.Title(StyledText.of(title)));
    }

    /** Adds a line. It is printed with the next row, which decides its junctions. */
    public TableWriter separator(Separator separator) {
        return add(new Entry.Rule(Objects.requireNonNull(separator, "separator")));
    }

    /** Prints the end of the table. The output stays open. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            renderer.finish();
            print();
        }
    }

    private TableWriter add(Entry entry) {
        if (closed) {
            throw new IllegalStateException("This table has ended: add rows before close()");
        }
        makeRoom.accept(entry);
        renderer.add(entry);
        print();
        return this;
    }

    private void print() {
        if (lines.height() > 0) {
            StyledText text = StyledText.of(lines);
            lines.clear();
            output.println(text);
        }
    }
}
