package dev.whirled.snapshot.internal.diff;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.align.RowSpan;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.format.Shot;
import org.jspecify.annotations.Nullable;

/** Finds the differences between two snapshots: in their frames, rows, size, cursor and terminal. */
final class ScreenEdits {
    private static final String BOTTOM = "below all text";

    private ScreenEdits() {}

    static void find(Content expected, Content actual, Edits edits) {
        for (Alignment.Pair pair : Differences.frames(expected, actual)) {
            if (pair.expected() == NONE) {
                addLoneFrame(actual.shots().get(pair.actual()), "inserted", edits);
            } else if (pair.actual() == NONE) {
                addLoneFrame(expected.shots().get(pair.expected()), "removed", edits);
            } else {
                find(expected.shots().get(pair.expected()), actual.shots().get(pair.actual()), edits);
            }
        }
        edits.addDetail(
                "frames added: " + (actual.shots().size() - expected.shots().size()));
    }

    static void find(Shot before, Shot after, Edits edits) {
        if (!before.name().equals(after.name())) {
            edits.add(
                    "frame " + Edits.quote(before.name()) + " became " + Edits.quote(after.name()),
                    before.quotedName() + after.quotedName());
        }
        if (before.microseconds() != after.microseconds()) {
            edits.add(before.durationText() + " became " + after.durationText(), "");
        }
        find(before.screen(), after.screen(), edits);
    }

    private static void addLoneFrame(Shot frame, String fate, Edits edits) {
        edits.add(
                "frame " + Edits.quote(frame.name()) + " was " + fate,
                frame.quotedName() + frame.microseconds() + " " + FrameWriter.body(frame.screen()));
    }

    private static void find(Screen before, Screen after, Edits edits) {
        if (before.equals(after)) {
            return;
        }
        compareRows(before, after, edits);
        if (before.width() != after.width()) {
            edits.add(before.width() + " columns became " + after.width(), "");
        }
        // A transcript is as high as its text, so the same new line makes many heights.
        int grown = after.height() - before.height();
        if (grown != 0) {
            edits.add("the screen is " + HorizontalMoves.count(grown, "row") + (grown > 0 ? " higher" : " lower"), "");
        }
        compareCursors(before.cursor().orElse(null), after.cursor().orElse(null), edits);
        for (TerminalSetting setting : TerminalSetting.differing(before, after)) {
            edits.add(setting.name() + " went from " + setting.before() + " to " + setting.after(), "");
        }
    }

    private static void compareRows(Screen before, Screen after, Edits edits) {
        Cells old = ScreenAccess.cellsOf(before);
        Cells now = ScreenAccess.cellsOf(after);
        MovedText travels = new MovedText();
        RowEdits rows = new RowEdits(edits, travels);
        int added = 0;
        int removed = 0;
        int oldEnd = endOfText(old);
        int newEnd = endOfText(now);
        for (Alignment.Pair pair : new ScreenDiff(before, after).rows) {
            travels.enterRows(pair.expected(), pair.actual());
            if (pair.expected() == NONE) {
                RowSpan row = RowSpan.of(now.row(pair.actual())).trimmed();
                addLoneRow(row, "added", pair.actual() >= newEnd ? BOTTOM : "" + (added - removed), edits);
                if (!row.text().isBlank()) {
                    travels.came(row.text().strip(), row.from());
                }
                added++;
            } else if (pair.actual() == NONE) {
                RowSpan row = RowSpan.of(old.row(pair.expected())).trimmed();
                addLoneRow(row, "removed", pair.expected() >= oldEnd ? BOTTOM : "" + (added - removed), edits);
                travels.went(row.text().strip(), row.from());
                removed++;
            } else {
                rows.compare(old.row(pair.expected()), now.row(pair.actual()));
            }
        }
        if (added > 0) {
            edits.addDetail("rows added: " + added);
        }
        travels.addTo(edits);
    }

    /** Returns the row from which on there is no text. */
    private static int endOfText(Cells cells) {
        int end = cells.height();
        while (end > 0 && RowSpan.of(cells.row(end - 1)).text().isBlank()) {
            end--;
        }
        return end;
    }

    /** {@code shift} is how far the rows above it have moved. So it tells which text moves along, and which stays. */
    private static void addLoneRow(RowSpan row, String fate, String shift, Edits edits) {
        String text = row.text();
        edits.add(
                (text.isBlank() ? "a blank row" : "the row " + Edits.quote(text.strip())) + " was " + fate,
                shift + " " + row.from() + " " + text + "\n" + row.styles());
    }

    private static void compareCursors(@Nullable Cursor before, @Nullable Cursor after, Edits edits) {
        if (before != null && after != null) {
            if (before.column() != after.column() || before.row() != after.row()) {
                edits.add(
                        "the cursor moved "
                                + HorizontalMoves.distance(
                                        after.column() - before.column(), after.row() - before.row()),
                        "");
            }
            if (before.visible() != after.visible()) {
                edits.add("the cursor became " + (after.visible() ? "visible" : "hidden"), "");
            }
        } else if (after != null) {
            edits.add("a " + (after.visible() ? "" : "hidden ") + "cursor was added", "");
        } else if (before != null) {
            edits.add("the cursor was removed", "");
        }
    }
}
