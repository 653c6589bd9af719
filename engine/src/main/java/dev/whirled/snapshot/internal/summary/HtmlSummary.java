package dev.whirled.snapshot.internal.summary;

import static dev.whirled.snapshot.internal.report.ReportPage.PICTURE_BUDGET;
import static dev.whirled.snapshot.internal.report.ReportPage.escape;
import static dev.whirled.snapshot.internal.report.ReportPage.heading;
import static dev.whirled.snapshot.internal.report.ReportPage.paragraph;

import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.report.ReportPage;
import dev.whirled.snapshot.internal.report.ReportPictures;
import java.util.List;

/** Writes a summary as the report's page, with old beside new. */
public final class HtmlSummary {
    private static final int MOST_LINES = 1_000;

    private HtmlSummary() {}

    public static String of(Summary summary) {
        StringBuilder page = ReportPage.start(summary.heading());
        page.append("<p class=\"remarks\">")
                .append(escape(summary.counts() + " " + String.join(" ", summary.remarks())))
                .append("</p>\n");
        for (Item item : summary.items()) {
            if (item.kind() == Item.Kind.GROUP) {
                appendGroup(item, page);
            } else {
                page.append("<section>")
                        .append(heading(item.kind().label, item.example(), ""))
                        .append(paragraph(item.phrase()));
                appendExample(item, page);
                page.append("</section>\n");
            }
        }
        return ReportPage.finish(page);
    }

    private static void appendGroup(Item group, StringBuilder page) {
        page.append("<section class=\"group\">")
                .append(heading(group.kind().label, group.phrase() + " " + group.extent(), ""))
                .append(paragraph("For example, " + group.example() + ":"));
        appendExample(group, page);
        page.append("<details class=\"members\"><summary>All ")
                .append(group.names().size())
                .append("</summary>\n");
        group.names()
                .forEach(name -> page.append("<section>")
                        .append(heading(group.kind().label, name, ""))
                        .append("</section>\n"));
        page.append("</details></section>\n");
    }

    private static void appendExample(Item item, StringBuilder page) {
        item.notes().forEach(note -> page.append(paragraph(note)));
        if (item.comparison() == null) {
            return;
        } else if (page.length() >= PICTURE_BUDGET) {
            page.append(paragraph("Not drawn, to keep this page small. The text format shows it."));
            return;
        }
        Comparison comparison = item.comparison().get();
        new ReportPictures(page, PICTURE_BUDGET, "Old", item.kind() == Item.Kind.REMOVED ? "Old" : "New")
                .append(comparison, item.phrase());
        if (comparison.expected != null) {
            List<String> lines = item.lines(Repertoire.UNICODE);
            int shown = Math.min(lines.size(), MOST_LINES);
            page.append("<details><summary>In words</summary><pre>")
                    .append(escape(Item.LEGEND + "\n\n" + String.join("\n", lines.subList(0, shown))))
                    .append(shown < lines.size() ? "\n... and " + (lines.size() - shown) + " more lines" : "")
                    .append("</pre></details>\n");
        }
    }
}
