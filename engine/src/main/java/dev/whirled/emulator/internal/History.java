package dev.whirled.emulator.internal;

import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows that have scrolled off the top of a transcript. */
final class History {
    private final List<Row> rows = new ArrayList<>();
    private final int width;
    private final int height;

    History(int width, int height) {
        this.width = width;
        this.height = height;
    }

    void add(Row row) {
        check(rows.size() + height); // Not counting the row that comes in, which may stay unused.
        rows.add(row.copy());
    }

    /** Returns these rows and the visible ones, without a last one that only a final line feed brought in. */
    Cells above(Row[] visible, boolean endsOnNewLine) {
        List<Row> all = new ArrayList<>(rows);
        all.addAll(Arrays.asList(visible));
        if (endsOnNewLine && !rows.isEmpty() && visible[height - 1].looksLike(new Row(width))) {
            all.remove(all.size() - 1);
        }
        check(all.size());
        return new Cells(all.toArray(new Row[0]));
    }

    private void check(int total) {
        int limit = Math.min(Cells.MAX_HEIGHT, Cells.MAX_CELLS / width);
        if (total > limit) {
            throw new IllegalArgumentException("The output takes more than " + limit + " rows, the most that a screen "
                    + width + " columns wide can have: check a part of it");
        }
    }
}
