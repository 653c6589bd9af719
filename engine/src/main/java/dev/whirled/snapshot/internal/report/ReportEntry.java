package dev.whirled.snapshot.internal.report;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;
import static dev.whirled.snapshot.internal.report.Report.escape;

import dev.whirled.export.Svg;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.diff.Edits;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.diff.ScreenDiff;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.results.Comparison;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.results.Verdict;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One snapshot in the report: expected beside actual, for each frame, with the differing cells marked. */
final class ReportEntry {
    private static final int MOST_CELLS = 200_000;
    private static final int MOST_STEPS = 300;
    private static final int STEPS_BEFORE_DIFFERENCE = 30;

    private final Outcome outcome;
    private final StringBuilder page;
    private final int budget;

    ReportEntry(Outcome outcome, StringBuilder page, int budget) {
        this.outcome = outcome;
        this.page = page;
        this.budget = budget;
    }

    /** Appends the section. {@code phrase} is its change in a few words, or empty; {@code waiting} counts each test's screens. */
    void append(String phrase, Map<String, Long> waiting) {
        String status = outcome.status().label();
        page.append("<section><h2><span class=\"status ")
                .append(status.replace(' ', '-'))
                .append("\">")
                .append(status);
        page.append("</span> ")
                .append(escape(outcome.test()))
                .append(" <small>")
                .append(escape(outcome.goldenName()))
                .append("</small></h2>\n")
                .append(phrase.isEmpty() ? "" : "<p>" + escape(phrase) + "</p>");
        if (outcome.status() == Status.UNCHECKED || outcome.disputed()) {
            page.append("<p>")
                    .append(escape(String.valueOf(Explanation.obstacle(outcome))))
                    .append("</p>");
        } else {
            appendPictures();
        }
        if (outcome.canBeApproved()) {
            // A command selects a test, and so its other screens too.
            long screens = waiting.getOrDefault(outcome.test(), 1L);
            Report.appendCommand(
                    screens > 1 ? "To approve all " + screens + " screens of this test" : "To approve",
                    Tool.of(outcome.folders()).command("accept", outcome),
                    page);
        } else if ((outcome.result().verdict() != Verdict.SOUND || outcome.isInline()) && !outcome.disputed()) {
            page.append("<p>")
                    .append(escape(String.valueOf(Explanation.obstacle(outcome))))
                    .append("</p>");
        }
        page.append("</section>\n");
    }

    void appendPictures() {
        if (page.length() >= budget) {
            page.append("<p>Not drawn, to keep this page small. The review shows it.</p>");
            return;
        }
        try {
            Comparison comparison = outcome.compare();
            List<String> summary = comparison.summary();
            if (!summary.isEmpty()) {
                page.append("<p>")
                        .append(escape(Edits.summary(summary, summary.size())))
                        .append("</p>");
            }
            appendSteps(comparison.pictured());
            if (comparison.status != Status.NEW) {
                page.append(comparison.fault == null ? "<details>" : "<details open>")
                        .append("<summary>In words</summary><pre>");
                page.append(escape(Explanation.of(outcome, comparison, Repertoire.UNICODE)))
                        .append("</pre></details>\n");
            } else {
                Explanation.notes(outcome)
                        .forEach(note -> page.append("<p>").append(escape(note)).append("</p>"));
            }
        } catch (UncheckedIOException e) {
            page.append("<p>").append(escape(String.valueOf(e.getMessage()))).append("</p>");
        }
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
            Report.appendStepper(page, to - from, first - from, true, remark);
        }
    }

    private void appendStep(@Nullable Content expected, Content actual, Alignment.Pair step) {
        ScreenDiff diff = expected == null || step.expected() == NONE || step.actual() == NONE
                ? null
                : new ScreenDiff(
                        expected.shots().get(step.expected()).screen(),
                        actual.shots().get(step.actual()).screen());
        if (expected != null) {
            appendFigure("Expected", expected, step.expected(), diff == null ? List.of() : diff.marks(false));
        }
        appendFigure("Actual", actual, step.actual(), diff == null ? List.of() : diff.marks(true));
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
