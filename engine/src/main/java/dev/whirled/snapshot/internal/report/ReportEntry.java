package dev.whirled.snapshot.internal.report;

import static dev.whirled.snapshot.internal.report.ReportPage.escape;

import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.Verdict;
import java.io.UncheckedIOException;
import java.util.Map;

/** One snapshot in the report: its pictures, its difference in words, and how to approve it. */
final class ReportEntry {
    private final ResolvedCheck check;
    private final StringBuilder page;
    private final int budget;

    ReportEntry(ResolvedCheck check, StringBuilder page, int budget) {
        this.check = check;
        this.page = page;
        this.budget = budget;
    }

    /** Appends the section. {@code phrase} is its change in a few words, or empty; {@code waiting} counts each test's screens. */
    void append(String phrase, Map<String, Long> waiting, String options) {
        page.append("<section>")
                .append(ReportPage.heading(check.status().label(), check.test(), check.goldenName()))
                .append(ReportPage.paragraph(phrase));
        if (check.status() == Status.UNCHECKED || check.disputed()) {
            page.append(ReportPage.paragraph(String.valueOf(Explanation.obstacle(check))));
        } else {
            appendPictures(phrase);
        }
        if (check.canBeApproved()) {
            // A command selects a test, and so its other screens too.
            long screens = waiting.getOrDefault(check.test(), 1L);
            ReportPage.appendCommand(
                    screens > 1 ? "To approve all " + screens + " screens of this test" : "To approve",
                    Tool.of(check.folders()).command("accept", check) + options,
                    page);
        } else if ((check.result().verdict() != Verdict.SOUND || check.isInline()) && !check.disputed()) {
            page.append(ReportPage.paragraph(String.valueOf(Explanation.obstacle(check))));
        }
        page.append("</section>\n");
    }

    void appendPictures(String phrase) {
        if (page.length() >= budget) {
            page.append("<p>Not drawn, to keep this page small. The review shows it.</p>");
            return;
        }
        try {
            Comparison comparison = check.compare();
            new ReportPictures(page, budget, "Expected", "Actual").append(comparison, phrase);
            if (comparison.status != Status.NEW) {
                page.append(comparison.fault == null ? "<details>" : "<details open>")
                        .append("<summary>In words</summary><pre>");
                page.append(escape(Explanation.of(check, comparison, Repertoire.UNICODE)))
                        .append("</pre></details>\n");
            } else {
                Explanation.notes(check).forEach(note -> page.append(ReportPage.paragraph(note)));
            }
        } catch (UncheckedIOException e) {
            page.append(ReportPage.paragraph(String.valueOf(e.getMessage())));
        }
    }
}
