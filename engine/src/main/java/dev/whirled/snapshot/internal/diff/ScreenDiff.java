package dev.whirled.snapshot.internal.diff;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Appearance;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.snapshot.internal.align.Alignment;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Two screens with their rows lined up by text, and the cells in which they differ. */
public final class ScreenDiff {
    final Screen expected;
    final Screen actual;
    public final List<Alignment.Pair> rows;

    public ScreenDiff(Screen expected, Screen actual) {
        this.expected = expected;
        this.actual = actual;
        rows = Alignment.ofRows(texts(expected), texts(actual));
    }

    /** Returns, for each row of one screen, the columns that differ in text, style or cursor. */
    public List<BitSet> marks(boolean onActual) {
        Screen screen = onActual ? actual : expected;
        List<BitSet> marks =
                IntStream.range(0, screen.height()).mapToObj(y -> new BitSet()).toList();
        for (Alignment.Pair pair : rows) {
            int y = onActual ? pair.actual() : pair.expected();
            if (y != NONE) {
                marks.get(y).or(changedColumns(pair));
                marks.get(y).clear(screen.width(), Cells.MAX_WIDTH);
            }
        }
        Appearance before = ScreenAccess.appearanceOf(expected);
        Appearance after = ScreenAccess.appearanceOf(actual);
        if (!before.palette().equals(after.palette())) {
            markRecoloured(ScreenAccess.cellsOf(screen), before, after, marks);
        }
        if (!expected.cursor().equals(actual.cursor())
                || before.cursorShape() != after.cursorShape()
                || before.cursorColor() != after.cursorColor()) {
            screen.cursor().ifPresent(cursor -> marks.get(cursor.row()).set(cursor.column()));
        }
        return marks;
    }

    private static void markRecoloured(Cells cells, Appearance before, Appearance after, List<BitSet> marks) {
        Cells old = before.applyTo(cells);
        Cells now = after.applyTo(cells);
        for (int y = 0; y < cells.height(); y++) {
            for (int x = 0; x < cells.width(); x++) {
                if (!old.row(y).sameCell(now.row(y), x)) {
                    marks.get(y).set(x);
                }
            }
        }
    }

    /** Returns the columns in which a pair of rows differs; all of them for a row without a partner. */
    BitSet changedColumns(Alignment.Pair pair) {
        BitSet changed = new BitSet();
        int width = Math.max(expected.width(), actual.width());
        if (pair.expected() == NONE || pair.actual() == NONE) {
            changed.set(0, width);
            return changed;
        }
        Row before = expectedRow(pair);
        Row after = actualRow(pair);
        Row wider = before.length() > after.length() ? before : after;
        for (int x = 0; x < width; x++) {
            boolean onBoth = x < before.length() && x < after.length();
            if (onBoth ? !before.sameCell(after, x) : wider.glyph(x) != Row.BLANK) {
                changed.set(x, x + (onBoth ? Math.max(1, Math.max(before.width(x), after.width(x))) : 1));
            }
        }
        return changed;
    }

    Row expectedRow(Alignment.Pair pair) {
        return ScreenAccess.cellsOf(expected).row(pair.expected());
    }

    Row actualRow(Alignment.Pair pair) {
        return ScreenAccess.cellsOf(actual).row(pair.actual());
    }

    private static List<String> texts(Screen screen) {
        return List.of(screen.toString().split("\n", -1));
    }
}
