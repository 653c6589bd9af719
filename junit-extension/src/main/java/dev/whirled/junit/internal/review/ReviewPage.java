package dev.whirled.junit.internal.review;

import static dev.whirled.junit.internal.diff.Alignment.NONE;
import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;

import dev.whirled.junit.internal.diff.Alignment;
import dev.whirled.junit.internal.diff.Differences;
import dev.whirled.junit.internal.diff.Repertoire;
import dev.whirled.junit.internal.diff.ScreenDiff;
import dev.whirled.junit.internal.format.Content;
import dev.whirled.junit.internal.run.Comparison;
import dev.whirled.junit.internal.run.Outcome;
import dev.whirled.screen.Screen;
import dev.whirled.template.Axis;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Box;
import dev.whirled.template.Element;
import dev.whirled.template.Flow;
import dev.whirled.template.Template;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One snapshot in a review: old beside new, with carets under the differing cells. It opens at the first of them. */
final class ReviewPage {
    private static final Style MARK = Style.NONE.color(Color.BRIGHT_MAGENTA).bold();
    private static final Style KEY = Style.NONE.with(Attribute.INVERSE);
    private static final int MOST_WORDS = 4;
    /** The two heading lines, the panes' borders and the line of keys. */
    private static final int CHROME = 5;

    private final Outcome outcome;
    private final Comparison comparison;
    private final String position;
    private final List<Alignment.Pair> steps;
    private final List<StyledText> before = new ArrayList<>();
    private final List<StyledText> after = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private int step;
    private int left;
    private int top;
    private int firstChangedColumn;

    ReviewPage(Outcome outcome, String position) {
        this.outcome = outcome;
        this.position = position;
        comparison = outcome.compare();
        steps = comparison.steps();
        show(comparison.firstDifference(steps));
    }

    void scroll(int columns, int rows) {
        left += columns;
        top += rows;
    }

    void stepBy(int frames) {
        show(Math.floorMod(step + frames, steps.size()));
    }

    Template render(int width, int height) {
        List<String> told = words.size() <= MOST_WORDS ? words : new ArrayList<>(words.subList(0, MOST_WORDS - 1));
        if (told.size() < words.size()) {
            told.add("... and " + (words.size() - told.size()) + " more changes");
        }
        Content expected = comparison.expected;
        int widest = Math.max(
                comparison.actual.first().width(),
                expected == null ? 0 : expected.first().width());
        int room = Math.max(1, (expected == null ? width : width / 2) - 2);
        int rows = Math.max(1, height - CHROME - told.size() - (widest > room ? 1 : 0));
        int columns = Math.max(1, Math.min(widest, room - (after.size() > rows ? 1 : 0)));
        rows = Math.max(1, Math.min(after.size(), height - CHROME - told.size() - (widest > columns ? 1 : 0)));
        left = Math.max(
                0, Math.min(widest - columns, firstChangedColumn >= columns ? firstChangedColumn - columns / 2 : left));
        top = Math.max(0, Math.min(after.size() - rows, top));
        firstChangedColumn = 0;

        List<Element> panes = new ArrayList<>();
        if (expected != null) {
            panes.add(pane(before, title("Old", expected, steps.get(step).expected()), columns, rows, widest));
        }
        panes.add(pane(after, title("New", comparison.actual, steps.get(step).actual()), columns, rows, widest));
        StyledText keys = StyledText.of(
                key("a", "accept"),
                key("s", "skip"),
                key("A", "accept all"),
                key("q", "quit"),
                widest > columns || after.size() > rows ? key("arrows", "scroll") : "",
                steps.size() > 1 ? key("n p", "frame") : "");
        return Template.of(
                        StyledText.of(
                                position + "  ",
                                Console.styleOf(outcome.status())
                                        .apply(outcome.status().label()),
                                "  ",
                                Style.NONE.bold().apply(outcome.test())),
                        text(outcome.goldenName()).color(Color.GRAY),
                        box(panes),
                        told,
                        keys)
                .flow(Flow.T2B);
    }

    private Box pane(List<StyledText> lines, String title, int columns, int rows, int widest) {
        Box pane = box(box(lines).flow(Flow.T2B).width(widest))
                .width(columns)
                .height(rows)
                .contentStart(-left, -top)
                .border(BorderStyle.LIGHT)
                .borderColor(Color.GRAY)
                .title(
                        TitleSlot.TOP_LEFT,
                        Style.NONE
                                .color(Color.WHITE)
                                .apply(title.substring(0, Math.min(title.length(), Math.max(5, columns)))));
        if (widest > columns) {
            pane.scrollbar(Axis.HORIZONTAL);
        }
        return lines.size() > rows ? pane.scrollbar(Axis.VERTICAL) : pane;
    }

    private static String title(String side, Content content, int index) {
        if (index == NONE) {
            return " " + side + ": no such frame ";
        }
        return " " + side
                + (content.sequence()
                        ? ": " + Differences.frameLabel(content, index) + " of "
                                + content.shots().size() + " "
                        : " ");
    }

    private static StyledText key(String key, String action) {
        return StyledText.of(KEY.apply(" " + key + " "), " " + action + "  ");
    }

    private void show(int index) {
        step = index;
        before.clear();
        after.clear();
        words.clear();
        Alignment.Pair pair = steps.get(step);
        Screen old = screen(comparison.expected, pair.expected());
        Screen now = screen(comparison.actual, pair.actual());
        if (comparison.fault != null) {
            words.add("Line " + comparison.fault.line() + " of the old file: " + comparison.fault.getMessage());
        }
        if (old != null && now != null) {
            showDifference(old, now);
            Differences.writeWords(
                    Objects.requireNonNull(comparison.expected).shots().get(pair.expected()),
                    comparison.actual.shots().get(pair.actual()),
                    Repertoire.UNICODE,
                    words::add);
        }
        for (int y = 0;
                (old == null || now == null)
                        && y < Math.max(old == null ? 0 : old.height(), now == null ? 0 : now.height());
                y++) {
            before.add(old == null ? StyledText.of() : old.row(y));
            after.add(now == null ? StyledText.of() : now.row(y));
        }
    }

    private void showDifference(Screen old, Screen now) {
        ScreenDiff diff = new ScreenDiff(old, now);
        List<BitSet> oldMarks = diff.marks(false);
        List<BitSet> newMarks = diff.marks(true);
        boolean found = false;
        for (Alignment.Pair row : diff.rows) {
            before.add(row.expected() == NONE ? StyledText.of() : old.row(row.expected()));
            after.add(row.actual() == NONE ? StyledText.of() : now.row(row.actual()));
            BitSet oldColumns = row.expected() == NONE ? new BitSet() : oldMarks.get(row.expected());
            BitSet newColumns = row.actual() == NONE ? new BitSet() : newMarks.get(row.actual());
            if (!oldColumns.isEmpty() || !newColumns.isEmpty()) {
                if (!found) {
                    top = after.size() - 4;
                    firstChangedColumn = Math.max(oldColumns.nextSetBit(0), newColumns.nextSetBit(0));
                    found = true;
                }
                before.add(MARK.apply(Differences.carets(oldColumns)));
                after.add(MARK.apply(Differences.carets(newColumns)));
            }
        }
    }

    private static @Nullable Screen screen(@Nullable Content content, int index) {
        return content == null || index == NONE
                ? null
                : content.shots().get(index).screen();
    }
}
