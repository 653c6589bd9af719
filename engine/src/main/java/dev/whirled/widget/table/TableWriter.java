package dev.whirled.widget.table;

import dev.whirled.text.StyledText;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints a table's rows as they come, and keeps none of them. Made by {@link Table#stream}; for one thread. */
public final class TableWriter implements AutoCloseable {
    private final Renderer renderer;
    private final RowPlacer placer;
    private final int columns;
    private boolean closed;

    TableWriter(Renderer renderer, RowPlacer placer, int columns) {
        this.renderer = renderer;
        this.placer = placer;
        this.columns = columns;
    }

    /** Prints a row. Cells that are too wide wrap, or are truncated where their column says so. */
    public TableWriter row(@Nullable Object... cells) {
        return row(Arrays.asList(cells));
    }

    /** Prints a row from a list of cells. */
    public TableWriter row(List<?> cells) {
        return add(placer.place(cells, columns));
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
        }
    }

    private TableWriter add(Entry entry) {
        if (closed) {
            throw new IllegalStateException("This table has ended: add rows before close()");
        }
        renderer.add(entry);
        return this;
    }
}
