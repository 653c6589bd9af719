package dev.whirled.snapshot.internal.report;

import static dev.whirled.snapshot.internal.report.ReportPage.PICTURE_BUDGET;
import static dev.whirled.snapshot.internal.report.ReportPage.escape;

import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.results.ResolvedChecks;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The page that shows what in some results needs attention. */
public final class Report {
    private static final int MOST_NAMES = 30;
    private static final int LONGEST_COMMAND = 600;

    private Report() {}

    /** Writes the page for a module's results, or removes it when there is nothing to show. Returns the results. */
    public static List<TestResult> write(Folders folders, List<TestResult> results) {
        String module = folders.moduleName();
        List<TestResult> own = results.stream()
                .filter(result -> result.origin().module().equals(module))
                .toList();
        List<ResolvedCheck> changes = ResolvedChecks.byFile(ResolvedChecks.each(folders, own)).stream()
                .filter(check -> !check.status().passes())
                .toList();
        List<TestResult> traced =
                own.stream().filter(result -> !result.traces().isEmpty()).toList();
        if (changes.isEmpty() && traced.isEmpty()) {
            folders.report().toFile().delete();
        } else {
            String page = of(changes, List.of(new ModuleResults(folders, folders.output, traced)), "");
            AtomicFiles.write(folders.report(), page.getBytes(StandardCharsets.UTF_8), folders.output);
        }
        return results;
    }

    /**
     * Returns the page.
     *
     * @param changes the snapshots that do not pass
     * @param modules the results whose traces are shown
     * @param options what each suggested command ends in, such as the place of the results; often empty
     */
    public static String of(List<ResolvedCheck> changes, List<ModuleResults> modules, String options) {
        long traced = modules.stream()
                .flatMap(module -> module.tests().stream())
                .filter(result -> !result.traces().isEmpty())
                .count();
        StringBuilder page = ReportPage.start(
                changes.isEmpty() && traced > 0
                        ? traced + (traced == 1 ? " test" : " tests") + " failed"
                        : changes.size() + (changes.size() == 1 ? " screen" : " screens") + " to review");
        Map<String, Long> waiting =
                changes.stream().collect(Collectors.groupingBy(ResolvedCheck::test, Collectors.counting()));
        for (Group<ResolvedCheck> group : Grouping.forReview(changes)) {
            if (group.standsAlone()) {
                new ReportEntry(group.example(), page, PICTURE_BUDGET).append(group.phrase(), waiting, options);
            } else {
                appendGroup(group, waiting, options, page);
            }
        }
        for (ModuleResults module : modules) {
            module.tests().stream()
                    .filter(result -> !result.traces().isEmpty())
                    .forEach(result -> Traces.append(module.folder(), result, page, PICTURE_BUDGET));
        }
        return ReportPage.finish(page);
    }

    /** Appends a group with one example, and its members folded away. {@code waiting} counts each test's screens. */
    private static void appendGroup(
            Group<ResolvedCheck> group, Map<String, Long> waiting, String options, StringBuilder page) {
        page.append("<section class=\"group\">")
                .append(ReportPage.heading("changed", group.title(), ""))
                .append("<p class=\"names\">")
                .append(escape(Grouping.names(group, MOST_NAMES)))
                .append("</p><p>For example, ")
                .append(escape(group.example().goldenName()))
                .append(":</p>\n");
        new ReportEntry(group.example(), page, PICTURE_BUDGET).appendPictures(group.phrase());
        Tool tool = Tool.of(group.example().folders());
        String accept = tool.command("accept", group.members());
        // A command selects tests, so it would take their other screens along.
        long selected = group.members().stream()
                .map(ResolvedCheck::test)
                .distinct()
                .mapToLong(test -> waiting.getOrDefault(test, 0L))
                .sum();
        if (selected == group.members().size() && accept.length() <= LONGEST_COMMAND) {
            ReportPage.appendCommand("To approve these", accept + options, page);
        } else {
            ReportPage.appendCommand("To approve these with one key", tool.command("review") + options, page);
        }
        page.append("<details class=\"members\"><summary>Open all ")
                .append(group.members().size())
                .append("</summary>\n");
        // The rest of the budget is kept for the examples of later groups.
        group.members()
                .forEach(member -> new ReportEntry(member, page, PICTURE_BUDGET / 4).append("", waiting, options));
        page.append("</details></section>\n");
    }
}
