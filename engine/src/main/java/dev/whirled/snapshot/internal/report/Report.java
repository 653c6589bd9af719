package dev.whirled.snapshot.internal.report;

import dev.whirled.export.Html;
import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Outcomes;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The page that shows what in some results needs attention. It is one file, and its policy forbids it to load any other. */
public final class Report {
    /** Past this many characters the page lists the remaining screens without pictures, so that it still opens. */
    private static final int PICTURE_BUDGET = 12_000_000;

    private static final int MOST_NAMES = 30;
    private static final int LONGEST_COMMAND = 600;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

    private Report() {}

    /** Writes the page for a module's results, or removes it when there is nothing to show. Returns the results. */
    public static List<TestResult> write(Folders folders, List<TestResult> results) {
        String module = folders.moduleName();
        List<TestResult> own = results.stream()
                .filter(result -> result.origin().module().equals(module))
                .toList();
        List<Outcome> changes = Outcomes.byFile(Outcomes.each(folders, own)).stream()
                .filter(outcome -> !outcome.status().passes())
                .toList();
        List<TestResult> traced =
                own.stream().filter(result -> !result.traces().isEmpty()).toList();
        if (changes.isEmpty() && traced.isEmpty()) {
            folders.report().toFile().delete();
        } else {
            AtomicFiles.write(
                    folders.report(), of(folders, changes, traced).getBytes(StandardCharsets.UTF_8), folders.output);
        }
        return results;
    }

    private static String of(Folders folders, List<Outcome> changes, List<TestResult> traced) {
        String title = changes.isEmpty()
                ? traced.size() + (traced.size() == 1 ? " test" : " tests") + " failed"
                : changes.size() + (changes.size() == 1 ? " screen" : " screens") + " to review";
        StringBuilder page = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                """);
        page.append("<title>Whirled: ")
                .append(title)
                .append("</title>\n<style>")
                .append(resource("report.css"));
        page.append("</style></head>\n<body><header><h1>")
                .append(title)
                .append("</h1>\n")
                .append("""
                <input id="filter" type="search" placeholder="Filter by test, file or status" aria-label="Filter">
                <label><input id="marks" type="checkbox" checked> Mark differing cells</label>
                <span id="shown" role="status"></span></header><main>
                """);
        Map<String, Long> waiting =
                changes.stream().collect(Collectors.groupingBy(Outcome::test, Collectors.counting()));
        for (Group<Outcome> group : Grouping.forReview(changes)) {
            if (group.standsAlone()) {
                new ReportEntry(group.example(), page, PICTURE_BUDGET).append(group.phrase(), waiting);
            } else {
                appendGroup(group, waiting, page);
            }
        }
        traced.forEach(result -> Traces.append(folders, result, page, PICTURE_BUDGET));
        return page.append("</main><script>")
                .append(resource("report.js"))
                .append("</script></body></html>\n")
                .toString();
    }

    /** Appends a group with one example, and its members folded away. {@code waiting} counts each test's screens. */
    private static void appendGroup(Group<Outcome> group, Map<String, Long> waiting, StringBuilder page) {
        page.append("<section class=\"group\"><h2><span class=\"status changed\">changed</span> ")
                .append(escape(group.title()))
                .append("</h2>\n<p class=\"names\">")
                .append(escape(Grouping.names(group, MOST_NAMES)))
                .append("</p><p>For example, ")
                .append(escape(group.example().goldenName()))
                .append(":</p>\n");
        new ReportEntry(group.example(), page, PICTURE_BUDGET).appendPictures();
        Tool tool = Tool.of(group.example().folders());
        String accept = tool.command("accept", group.members());
        // A command selects tests, so it would take their other screens along.
        long selected = group.members().stream()
                .map(Outcome::test)
                .distinct()
                .mapToLong(test -> waiting.getOrDefault(test, 0L))
                .sum();
        if (selected == group.members().size() && accept.length() <= LONGEST_COMMAND) {
            appendCommand("To approve these", accept, page);
        } else {
            appendCommand("To approve these with one key", tool.command("review"), page);
        }
        page.append("<details class=\"members\"><summary>Open all ")
                .append(group.members().size())
                .append("</summary>\n");
        // The rest of the budget is kept for the examples of later groups.
        group.members().forEach(member -> new ReportEntry(member, page, PICTURE_BUDGET / 4).append("", waiting));
        page.append("</details></section>\n");
    }

    static void appendCommand(String purpose, String command, StringBuilder page) {
        page.append("<p class=\"approve\">")
                .append(purpose)
                .append(": <code>")
                .append(escape(command))
                .append("</code> <button type=\"button\">Copy</button></p>");
    }

    /** Appends the controls for the steps of a section. */
    static void appendStepper(StringBuilder page, int steps, int shown, boolean differences, String remark) {
        page.append("<nav><button type=\"button\" class=\"back\">Previous</button>")
                .append(" <button type=\"button\" class=\"forward\">Next</button>")
                .append(differences ? " <button type=\"button\" class=\"skip\">Next difference</button>" : "")
                .append(" <input type=\"range\" aria-label=\"Step\" min=\"0\" max=\"" + (steps - 1) + "\" value=\""
                        + shown + "\">")
                .append(remark)
                .append("</nav>\n");
    }

    /** Spells out control characters, which would otherwise become styles and links. */
    static String escape(String text) {
        return Html.of(CONTROL.matcher(text.replace("\r\n", "\n"))
                .replaceAll(control ->
                        Matcher.quoteReplacement(Quoting.escape(control.group().charAt(0)))));
    }

    private static String resource(String name) {
        try (InputStream in = Report.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
