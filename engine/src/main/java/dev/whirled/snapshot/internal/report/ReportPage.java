package dev.whirled.snapshot.internal.report;

import dev.whirled.export.Html;
import dev.whirled.snapshot.internal.format.Quoting;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The frame of a page that shows snapshots. It is one file, and its policy forbids it to load any other. */
public final class ReportPage {
    /** Past this many characters a page lists the remaining screens without pictures, so that it still opens. */
    public static final int PICTURE_BUDGET = 12_000_000;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

    private ReportPage() {}

    /** Returns all that comes before the sections. */
    public static StringBuilder start(String title) {
        return new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <title>Whirled: %1$s</title>
                <style>%2$s</style></head>
                <body><header><h1>%1$s</h1>
                <input id="filter" type="search" placeholder="Filter by test, file or status" aria-label="Filter">
                <label><input id="marks" type="checkbox" checked> Mark differing cells</label>
                <span id="shown" role="status"></span></header><main>
                """.formatted(escape(title), resource("report.css")));
    }

    public static String finish(StringBuilder page) {
        return page.append("</main><script>")
                .append(resource("report.js"))
                .append("</script></body></html>\n")
                .toString();
    }

    /** Returns a section's heading, by which the filter finds it. The second line may be empty. */
    public static String heading(String status, String title, String secondLine) {
        return "<h2><span class=\"status " + status.replace(' ', '-') + "\">" + status + "</span> " + escape(title)
                + (secondLine.isEmpty() ? "" : " <small>" + escape(secondLine) + "</small>") + "</h2>\n";
    }

    /** Returns a paragraph, or nothing for no text. */
    public static String paragraph(String text) {
        return text.isEmpty() ? "" : "<p>" + escape(text) + "</p>";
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
    public static String escape(String text) {
        return Html.of(CONTROL.matcher(text.replace("\r\n", "\n"))
                .replaceAll(control ->
                        Matcher.quoteReplacement(Quoting.escape(control.group().charAt(0)))));
    }

    private static String resource(String name) {
        try (InputStream in = ReportPage.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
