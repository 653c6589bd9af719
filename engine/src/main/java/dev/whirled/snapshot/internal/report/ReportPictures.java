package dev.whirled.snapshot.internal.report;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;
import static dev.whirled.snapshot.internal.report.ReportPage.escape;

import dev.whirled.export.Svg;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.Edits;
import dev.whirled.snapshot.internal.diff.ScreenDiff;
import dev.whirled.snapshot.internal.format.Content;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws two snapshots side by side on a page, frame by frame, with the differing cells marked. */
public final class ReportPictures {
    private static final int MOST_CELLS = 200_000;
    private static final int MOST_STEPS = 300;
    private static final int STEPS_BEFORE_DIFFERENCE = 30;

    private final StringBuilder page;
    private final int budget;
    private final String leftCaption;
    private final String rightCaption;

    /** No further frame is drawn once the page has {@code budget} characters. */
    public ReportPictures(StringBuilder page, int budget, String leftCaption, String rightCaption) {
        this.page = page;
        this.budget = budget;
        this.leftCaption = leftCaption;
        this.rightCaption = rightCaption;
    }

    /** {@code told} is the phrase above the pictures, which is not said again. */
    public void append(Comparison comparison, String told) {
        List<String> summary = comparison.summary();
        String words = Edits.summary(summary, summary.size());
        page.append(ReportPage.paragraph(words.equals(told) ? "" : words));
        appendSteps(comparison.pictured());
    }

    private void appendSteps(Comparison comparison) {
        List<Alignment.Pair> steps = comparison.steps();
        int first = comparison.firstDifference(steps);
        int from = steps.size() <= MOST_STEPS ? 0 : Math.max(0, first - STEPS_BEFORE_DIFFERENCE);
        int to = from;
        for (; to < Math.min(steps.size(), from + MOST_STEPS) && (to <= first || page.length() < budget); to++) {
            Alignment.Pair step = steps.get(to);
            page.append("<div class=\"step")
                    .append(comparison.differs(step) ? " differs\"" : "\"")
                    .append(to == first ? ">" : " hidden>");
            appendStep(comparison.expected, comparison.actual, step);
            page.append("</div>\n");
        }
        if (steps.size() > 1) {
            String remark =
                    to - from < steps.size() ? " " + (to - from) + " of " + steps.size() + " frames are drawn" : "";
            ReportPage.appendStepper(page, to - from, first - from, true, remark);
        }
    }

    private void appendStep(@Nullable Content expected, Content actual, Alignment.Pair step) {
        ScreenDiff diff = expected == null || step.expected() == NONE || step.actual() == NONE
                ? null
                : new ScreenDiff(
                        expected.shots().get(step.expected()).screen(),
                        actual.shots().get(step.actual()).screen());
        if (expected != null) {
            appendFigure(leftCaption, expected, step.expected(), diff == null ? List.of() : diff.marks(false));
        }
        appendFigure(rightCaption, actual, step.actual(), diff == null ? List.of() : diff.marks(true));
    }

    private void appendFigure(String side, Content content, int index, List<BitSet> marks) {
        page.append("<figure><figcaption>").append(side);
        if (index == NONE) {
            Screen blank = Screen.of(content.first().width(), content.first().height(), "");
            page.append(": no such frame</figcaption><div class=\"picture absent\">")
                    .append(Svg.of(blank))
                    .append("</div></figure>");
            return;
        }
        if (content.sequence()) {
            page.append(", ")
                    .append(escape(Differences.frameLabel(content, index)))
                    .append(", ")
                    .append(content.shots().get(index).durationText());
        }
        Screen screen = content.shots().get(index).screen();
        page.append("</figcaption><div class=\"picture\">");
        if ((long) screen.width() * screen.height() > MOST_CELLS) {
            page.append("Too large to draw.");
        } else {
            page.append(Svg.of(screen));
            appendOverlay(screen, marks);
        }
        page.append("</div></figure>");
    }

    private void appendOverlay(Screen screen, List<BitSet> marks) {
        page.append("<svg class=\"overlay\" preserveAspectRatio=\"none\" viewBox=\"0 0 " + screen.width() + " "
                + screen.height() + "\"><path d=\"");
        for (int y = 0; y < marks.size(); y++) {
            BitSet row = marks.get(y);
            for (int x = row.nextSetBit(0); x >= 0; x = row.nextSetBit(row.nextClearBit(x))) {
                page.append("M" + x + " " + y + "H" + row.nextClearBit(x) + "v1H" + x + "z");
            }
        }
        page.append("\"/></svg>");
    }
}
