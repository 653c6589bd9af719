package dev.whirled.snapshot.internal.report;

import static dev.whirled.snapshot.internal.report.ReportPage.escape;

import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.results.Comparison;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Status;
import dev.whirled.snapshot.internal.results.Verdict;
import java.io.UncheckedIOException;
import java.util.Map;

/** One snapshot in the report: its pictures, its difference in words, and how to approve it. */
final class ReportEntry {
    private final Outcome outcome;
    private final StringBuilder page;
    private final int budget;

    ReportEntry(Outcome outcome, StringBuilder page, int budget) {
        this.outcome = outcome;
        this.page = page;
        this.budget = budget;
    }

    /** Appends the section. {@code phrase} is its change in a few words, or empty; {@code waiting} counts each test's screens. */
    void append(String phrase, Map<String, Long> waiting, String options) {
        page.append("<section>")
                .append(ReportPage.heading(outcome.status().label(), outcome.test(), outcome.goldenName()))
                .append(ReportPage.paragraph(phrase));
        if (outcome.status() == Status.UNCHECKED || outcome.disputed()) {
            page.append(ReportPage.paragraph(String.valueOf(Explanation.obstacle(outcome))));
        } else {
            appendPictures(phrase);
        }
        if (outcome.canBeApproved()) {
            // A command selects a test, and so its other screens too.
            long screens = waiting.getOrDefault(outcome.test(), 1L);
            ReportPage.appendCommand(
                    screens > 1 ? "To approve all " + screens + " screens of this test" : "To approve",
                    Tool.of(outcome.folders()).command("accept", outcome) + options,
                    page);
        } else if ((outcome.result().verdict() != Verdict.SOUND || outcome.isInline()) && !outcome.disputed()) {
            page.append(ReportPage.paragraph(String.valueOf(Explanation.obstacle(outcome))));
        }
        page.append("</section>\n");
    }

    void appendPictures(String phrase) {
        if (page.length() >= budget) {
            page.append("<p>Not drawn, to keep this page small. The review shows it.</p>");
            return;
        }
        try {
            Comparison comparison = outcome.compare();
            new ReportPictures(page, budget, "Expected", "Actual").append(comparison, phrase);
            if (comparison.status != Status.NEW) {
                page.append(comparison.fault == null ? "<details>" : "<details open>")
                        .append("<summary>In words</summary><pre>");
                page.append(escape(Explanation.of(outcome, comparison, Repertoire.UNICODE)))
                        .append("</pre></details>\n");
            } else {
                Explanation.notes(outcome).forEach(note -> page.append(ReportPage.paragraph(note)));
            }
        } catch (UncheckedIOException e) {
            page.append(ReportPage.paragraph(String.valueOf(e.getMessage())));
        }
    }
}
