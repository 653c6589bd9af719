package dev.whirled.snapshot.internal.diff;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.EmulationDetails;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.format.Quoting;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes the difference between two screens as lines that need no colour. */
final class RowDiff {
    private static final int CONTEXT = 2;
    private static final int MOST_SPELLED_OUT = 20;

    private final ScreenDiff diff;
    private final Repertoire repertoire;
    private final Consumer<String> lines;
    private final int digits;

    private RowDiff(ScreenDiff diff, Repertoire repertoire, Consumer<String> lines) {
        this.diff = diff;
        this.repertoire = repertoire;
        this.lines = lines;
        digits = Integer.toString(Math.max(diff.expected.height(), diff.actual.height()))
                .length();
    }

    static void write(Screen expected, Screen actual, Repertoire repertoire, Consumer<String> lines) {
        RowDiff writer = new RowDiff(new ScreenDiff(expected, actual), repertoire, lines);
        writer.writeRows();
        writer.writeWords();
    }

    /** Writes only what a look at the rows would not tell. */
    static void writeWords(Screen expected, Screen actual, Repertoire repertoire, Consumer<String> lines) {
        new RowDiff(new ScreenDiff(expected, actual), repertoire, lines).writeWords();
    }

    private void writeWords() {
        Screen expected = diff.expected;
        Screen actual = diff.actual;
        if (expected.width() != actual.width() || expected.height() != actual.height()) {
            lines.accept("size: expected " + expected.width() + "x" + expected.height() + ", was " + actual.width()
                    + "x" + actual.height());
        }
        if (!expected.cursor().equals(actual.cursor())) {
            lines.accept("cursor: expected " + cursorOf(expected) + ", was " + cursorOf(actual));
        }
        for (TerminalSetting setting : TerminalSetting.differing(expected, actual)) {
            lines.accept(setting.name() + ": expected " + setting.before() + ", was " + setting.after());
        }
        if (countsCodePoints(expected) != countsCodePoints(actual)) {
            lines.accept("width rule: expected " + widthRuleOf(expected) + ", was " + widthRuleOf(actual));
        }
        writeCellChanges();
        MaskLengths.advise(expected.toString(), actual.toString(), lines);
    }

    /** Shows the changed rows among their neighbours. Of many rows with one change, the first stands for all. */
    private void writeRows() {
        List<Alignment.Pair> rows = diff.rows;
        BitSet changed = new BitSet();
        RepeatedChanges repeats = new RepeatedChanges();
        for (int i = 0; i < rows.size(); i++) {
            Alignment.Pair pair = rows.get(i);
            changed.set(i, !pair.same() || !diff.changedColumns(pair).isEmpty());
            if (changed.get(i) && pair.expected() != NONE && pair.actual() != NONE) {
                repeats.add(i, Edits.between(diff.expectedRow(pair), diff.actualRow(pair)));
            }
        }
        BitSet untold = repeats.leftOut();
        changed.andNot(untold);
        BitSet shown = new BitSet();
        changed.stream().forEach(i -> shown.set(Math.max(0, i - CONTEXT), Math.min(rows.size(), i + CONTEXT + 1)));
        shown.andNot(untold);
        for (int i = shown.nextSetBit(0); i >= 0; i = shown.nextSetBit(i + 1)) {
            if (i > shown.nextSetBit(0) && !shown.get(i - 1)) {
                lines.accept(" ".repeat(digits + 3) + "...");
            }
            writePair(rows.get(i));
        }
        // Changes of style alone have words of their own.
        repeats.forEach((phrase, indexes) -> {
            if (!rows.get(indexes.get(0)).same()) {
                lines.accept(phrase + " in rows "
                        + RepeatedChanges.ranges(
                                indexes.stream().map(i -> rows.get(i).actual()).toList()));
            }
        });
    }

    private void writePair(Alignment.Pair pair) {
        BitSet changed = diff.changedColumns(pair);
        if (pair.same()) {
            writeRow(changed.isEmpty() ? ' ' : '~', pair.actual(), diff.actualRow(pair));
        } else {
            if (pair.expected() != NONE) {
                writeRow('-', pair.expected(), diff.expectedRow(pair));
            }
            if (pair.actual() != NONE) {
                writeRow('+', pair.actual(), diff.actualRow(pair));
            }
        }
        if (pair.expected() != NONE && pair.actual() != NONE && !changed.isEmpty()) {
            lines.accept(" ".repeat(digits + 4) + Differences.carets(changed));
        }
    }

    private void writeRow(char sign, int y, Row row) {
        String number = Integer.toString(y + 1);
        lines.accept(sign + " ".repeat(digits - number.length() + 1) + number + " |"
                + row.appendText(0, row.length(), new StringBuilder()) + "|");
    }

    private void writeCellChanges() {
        ChangeLocations places = new ChangeLocations();
        for (Alignment.Pair pair : diff.rows) {
            if (pair.expected() != NONE && pair.actual() != NONE) {
                spellOutLookAlikes(diff.expectedRow(pair), diff.actualRow(pair), pair.actual(), places);
                compareWidths(diff.expectedRow(pair), diff.actualRow(pair), pair.actual(), places);
                StyleChanges.describe(diff.expectedRow(pair), diff.actualRow(pair), pair, places);
            }
        }
        places.write(lines);
    }

    /** Names the first character that is the same but takes other columns. All after it has moved. */
    private static void compareWidths(Row expected, Row actual, int y, ChangeLocations places) {
        for (int x = 0; x < Math.min(expected.length(), actual.length()); x++) {
            if (expected.width(x) != actual.width(x) && expected.text(x).equals(actual.text(x))) {
                places.add(
                        "expected " + HorizontalMoves.count(expected.width(x), "column") + " wide, was "
                                + actual.width(x),
                        new ChangeLocations.Place(y, x, x + 1, Quoting.quote(actual.text(x))));
                return;
            }
        }
    }

    /** Gives the code points of the first changed cells that this console would show alike. */
    private void spellOutLookAlikes(Row expected, Row actual, int y, ChangeLocations places) {
        int width = Math.min(expected.length(), actual.length());
        int from = 0;
        while (from < width && !looksAlike(expected, actual, from)) {
            from++;
        }
        int to = from;
        while (to < Math.min(width, from + MOST_SPELLED_OUT)
                && (looksAlike(expected, actual, to) || actual.width(to) == 0)) {
            to++;
        }
        if (from < to) {
            places.add(
                    "expected " + spelled(expected, from, to) + ", was " + spelled(actual, from, to),
                    new ChangeLocations.Place(y, from, to, ""));
        }
    }

    private boolean looksAlike(Row expected, Row actual, int x) {
        if (expected.sameCell(actual, x) || expected.text(x).equals(actual.text(x))) {
            return false;
        }
        return shape(expected.text(x)).equals(shape(actual.text(x)))
                || repertoire.fit(expected.text(x)).equals(repertoire.fit(actual.text(x)));
    }

    private static String shape(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC);
    }

    private static String spelled(Row row, int from, int to) {
        return row.appendText(from, to, new StringBuilder())
                .codePoints()
                .mapToObj(c -> c < 0x7f ? Character.toString(c) : Quoting.escape(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static boolean countsCodePoints(Screen screen) {
        EmulationDetails emulation = ScreenAccess.emulationOf(screen);
        return emulation != null && emulation.codePointWidths();
    }

    private static String widthRuleOf(Screen screen) {
        return countsCodePoints(screen) ? "CODE_POINT" : "GRAPHEME";
    }

    private static String cursorOf(Screen screen) {
        Cursor cursor = screen.cursor().orElse(null);
        return cursor == null
                ? "none"
                : new ChangeLocations.Place(cursor.row(), cursor.column(), cursor.column() + 1, "")
                        + (cursor.visible() ? "" : " (hidden)");
    }
}
