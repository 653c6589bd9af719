package dev.whirled.junit.internal.run;

import dev.whirled.export.Html;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The page that shows a run's changes. It is one file, and its policy forbids it to load any other. */
final class Report {
    /** Past this many characters the page lists the remaining screens without pictures, so that it still opens. */
    private static final int PICTURE_BUDGET = 12_000_000;

    private Report() {}

    static String of(List<Outcome> changes) {
        String title = changes.size() + (changes.size() == 1 ? " screen" : " screens") + " to review";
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
        for (Outcome outcome : changes) {
            new ReportEntry(outcome, page, PICTURE_BUDGET).append();
        }
        return page.append("</main><script>")
                .append(resource("report.js"))
                .append("</script></body></html>\n")
                .toString();
    }

    static String escape(String text) {
        return Html.of(text);
    }

    private static String resource(String name) {
        try (InputStream in = Report.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
