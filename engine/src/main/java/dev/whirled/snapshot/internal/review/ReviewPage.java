package dev.whirled.snapshot.internal.review;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;
import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;

import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.Listing;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Shot;
import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.report.Grouping;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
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
import dev.whirled.text.Truncation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One snapshot, or the example of a group, in a review: old beside new. It opens at the first difference, and tells of any that it does not show. */
final class ReviewPage {
    private static final Style KEY = Style.NONE.with(Attribute.INVERSE);
    private static final Style NOTICE = Style.NONE.color(Color.YELLOW).bold();
    private static final int MOST_WORD_LINES = 3;
    private static final int MOST_NAME_LINES = 3;
    /** The file's name, the panes' borders and the notice. */
    private static final int CHROME = 4;

    private final ResolvedCheck check;
    private final Comparison comparison;
    private final List<String> summary;
    private final boolean isText;
    private final ReviewQueue.Question question;
    private final List<Alignment.Pair> steps;
    private final List<Integer> differingSteps;
    private final List<String> words = new ArrayList<>();
    private SideBySide sides = new SideBySide(null, null);
    private int step;
    /** The difference that was last brought into view, and whether the next drawing must do so. */
    private int spot;

    private boolean seeking;
    private int left;
    private int top;
    private int columns;
    private int rows;

    ReviewPage(ReviewQueue.Question question) {
        this.question = question;
        check = question.group().example();
        Comparison whole = check.compare();
        summary = whole.summary();
        isText = whole.actual.isText();
        comparison = whole.pictured();
        steps = comparison.steps();
        differingSteps = IntStream.range(0, steps.size())
                .filter(i -> comparison.differs(steps.get(i)))
                .boxed()
                .toList();
        show(comparison.firstDifference(steps));
    }

    void scroll(int across, int down) {
        left += across;
        top += down;
    }

    void stepBy(int frames) {
        show(Math.floorMod(step + frames, steps.size()));
    }

    /** Goes to the next difference that is out of view, in this frame or in a later one, and round to the first. */
    void nextDifference() {
        do {
            spot++;
        } while (spot < sides.spots.size() && isInView(sides.spots.get(spot)));
        seeking = true;
        if (spot >= sides.spots.size()) {
            show(differingSteps.stream().filter(i -> i > step).findFirst().orElse(comparison.firstDifference(steps)));
        }
    }

    Template render(int width, int height) {
        List<StyledText> heading = heading(width);
        List<StyledText> told = told(width);
        Content expected = comparison.expected;
        int widest = Math.max(
                comparison.actual.first().width(),
                expected == null ? 0 : expected.first().width());
        fit(
                widest,
                (expected == null ? width : width / 2) - 2,
                height
                        - CHROME
                        - heading.size()
                        - told.size()
                        - keys(width, true).size());

        List<Element> panes = new ArrayList<>();
        if (expected != null) {
            panes.add(pane(sides.before, title("Old", expected, steps.get(step).expected()), widest));
        }
        panes.add(pane(
                sides.after, title("New", comparison.actual, steps.get(step).actual()), widest));
        String file = (question.group().standsAlone() ? "" : "For example ") + check.goldenName();
        return Template.of(
                        heading,
                        text(file).truncate(Truncation.START).color(Color.GRAY),
                        box(panes),
                        told,
                        notice(),
                        keys(width, widest > columns || sides.after.size() > rows))
                .flow(Flow.T2B);
    }

    private List<StyledText> heading(int width) {
        Group<ResolvedCheck> group = question.group();
        StyledText title = StyledText.of(
                question.position() + "  ",
                Console.styleOf(check.status()).apply(check.status().label()),
                "  ",
                Style.NONE.bold().apply(group.standsAlone() ? check.test() : group.title()));
        if (group.standsAlone()) {
            return group.phrase().isEmpty()
                    ? List.of(title)
                    : List.of(title, StyledText.of(group.phrase()).truncate(Math.max(5, width)));
        }
        List<StyledText> names;
        int most = Math.min(group.members().size(), width);
        do {
            names = StyledText.of(Grouping.names(group, most)).wrap(width).lines();
        } while (names.size() > MOST_NAME_LINES && --most > 0);
        List<StyledText> lines = new ArrayList<>(title.wrap(width).lines());
        lines.addAll(names);
        return lines;
    }

    /** Returns the keys, in as many lines as they need. */
    private List<StyledText> keys(int width, boolean scrolls) {
        List<StyledText> keys = new ArrayList<>();
        question.answers().forEach(answer -> keys.add(key(String.valueOf(answer.key), question.label(answer))));
        if (scrolls) {
            keys.add(key("←↑↓→", "scroll"));
        }
        if (steps.size() > 1) {
            keys.add(key("n p", "frame"));
        }
        List<StyledText> lines = new ArrayList<>();
        for (StyledText key : keys) {
            boolean fits = !lines.isEmpty() && lines.get(lines.size() - 1).width() + key.width() - 2 <= width;
            lines.add(fits ? StyledText.of(lines.remove(lines.size() - 1), key) : key);
        }
        return lines;
    }

    private List<StyledText> told(int width) {
        List<StyledText> lines = new ArrayList<>();
        int next = 0;
        for (; next < words.size() && lines.size() < MOST_WORD_LINES; next++) {
            lines.addAll(StyledText.of(words.get(next)).wrap(width).lines());
        }
        if (next < words.size()) {
            lines.add(StyledText.of("... and " + Listing.count(words.size() - next, "more change")));
        }
        return lines;
    }

    private List<StyledText> notice() {
        long unseen = sides.spots.stream()
                .filter(each -> !isInView(each))
                .map(SideBySide.Spot::line)
                .distinct()
                .count();
        List<String> parts = new ArrayList<>();
        if (unseen > 0) {
            parts.add(Listing.count(unseen, "row") + (unseen == 1 ? " differs" : " differ") + " out of view");
        }
        if (steps.size() > 1 && comparison.expected != null) {
            parts.add(differingSteps.size() + " of " + steps.size() + " frames differ");
        }
        return parts.isEmpty()
                ? List.of()
                : List.of(StyledText.of(NOTICE.apply(String.join("; ", parts)), "  ", key("d", "next difference")));
    }

    /** Sizes the panes' view, leaving room for the scrollbars that it needs, and keeps it on the screens. */
    private void fit(int widest, int roomAcross, int roomDown) {
        int lines = sides.after.size();
        columns =
                Math.max(1, Math.min(widest, roomAcross - (lines > roomDown - (widest > roomAcross ? 1 : 0) ? 1 : 0)));
        rows = Math.max(1, Math.min(lines, roomDown - (widest > columns ? 1 : 0)));
        if (seeking && spot < sides.spots.size()) {
            SideBySide.Spot sought = sides.spots.get(spot);
            left = sought.to() <= columns
                    ? 0
                    : sought.from() - Math.max(0, columns - (sought.to() - sought.from())) / 2;
            top = sought.line() - rows / 3;
        }
        seeking = false;
        left = Math.max(0, Math.min(widest - columns, left));
        top = Math.max(0, Math.min(lines - rows, top));
    }

    private boolean isInView(SideBySide.Spot cells) {
        return cells.line() >= top && cells.line() < top + rows && cells.from() >= left && cells.to() <= left + columns;
    }

    private Box pane(List<StyledText> lines, String title, int widest) {
        Box pane = box(box(lines).flow(Flow.T2B).width(widest))
                .width(columns)
                .height(rows)
                .contentStart(-left, -top)
                .border(BorderStyle.LIGHT)
                .borderColor(Color.GRAY)
                .title(
                        TitleSlot.TOP_LEFT,
                        Style.NONE.color(Color.WHITE).apply(title).truncate(Math.max(5, columns)));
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
        spot = 0;
        seeking = true;
        Shot old = shot(comparison.expected, steps.get(step).expected());
        Shot now = shot(comparison.actual, steps.get(step).actual());
        sides = new SideBySide(old == null ? null : old.screen(), now == null ? null : now.screen());
        words.clear();
        words.addAll(summary);
        if (comparison.fault != null) {
            words.add("Line " + comparison.fault.line() + " of the old " + (check.isInline() ? "literal: " : "file: ")
                    + comparison.fault.getMessage());
        } else if (old != null && now != null && !isText) {
            Differences.writeWords(old, now, Repertoire.UNICODE, words::add);
        }
        words.addAll(Explanation.notes(check));
    }

    private static @Nullable Shot shot(@Nullable Content content, int index) {
        return content == null || index == NONE ? null : content.shots().get(index);
    }
}
