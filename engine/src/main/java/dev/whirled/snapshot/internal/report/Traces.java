package dev.whirled.snapshot.internal.report;

import dev.whirled.export.Svg;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.format.Limits;
import dev.whirled.snapshot.internal.format.Shot;
import dev.whirled.snapshot.internal.results.ResultFiles;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a failed test's terminals: kept with its results, and shown in the report. */
public final class Traces {
    private static final int LONGEST_REASON = 5_000;

    private Traces() {}

    /** Writes the steps, and returns the files' paths. A file has one size, so a resize starts another. */
    public static List<String> keep(Folders folders, ResultFiles files, String name, List<Shot> steps) {
        List<String> paths = new ArrayList<>();
        for (int from = 0, to; from < steps.size(); from = to) {
            Screen first = steps.get(from).screen();
            int end = Math.min(steps.size(), from + Math.max(1, Limits.framesOf(first.width(), first.height())));
            to = from + 1;
            while (to < end
                    && steps.get(to).screen().width() == first.width()
                    && steps.get(to).screen().height() == first.height()) {
                to++;
            }
            String path = name + "." + (paths.size() + 1) + FileNames.EXTENSION;
            AtomicFiles.write(
                    files.claim().trace(path),
                    FrameWriter.write(new Content(steps.subList(from, to), true)),
                    folders.output);
            paths.add(path);
        }
        return paths;
    }

    /** Appends a section that opens at the last step. */
    static void append(Path folder, TestResult result, StringBuilder page, int budget) {
        page.append("<section>")
                .append(ReportPage.heading("trace", result.name(), "Each action, with the screen after it"));
        if (!result.failure().isEmpty()) {
            page.append("<pre>").append(ReportPage.escape(result.failure())).append("</pre>\n");
        }
        try {
            List<Shot> steps = new ArrayList<>();
            for (String path : page.length() < budget ? result.traces() : List.<String>of()) {
                Path file = new ResultFiles(folder, result.origin()).trace(path);
                steps.addAll(FrameReader.read(FrameReader.load(file), 1, 1).shots());
            }
            appendSteps(steps, page, budget);
        } catch (IOException | FrameFormatException e) {
            page.append("<p>Another build has changed the trace's files.</p>");
        }
        page.append("</section>\n");
    }

    /** Returns the words for a failure, cut to what the results keep. */
    public static String reasonOf(@Nullable Throwable failure) {
        if (failure == null) {
            return "";
        }
        String message = failure.getMessage();
        String told = failure instanceof AssertionError && message != null ? message : failure.toString();
        // Half a surrogate pair cannot be written.
        String reason = new String(told.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        boolean fits = reason.codePointCount(0, reason.length()) <= LONGEST_REASON;
        return fits ? reason : reason.substring(0, reason.offsetByCodePoints(0, LONGEST_REASON)) + "...";
    }

    private static void appendSteps(List<Shot> steps, StringBuilder page, int budget) {
        // The last steps matter most, so they are drawn first.
        Deque<String> drawn = new ArrayDeque<>();
        long length = page.length();
        for (int i = steps.size() - 1; i >= 0 && length < budget; i--) {
            drawn.addFirst("<div class=\"step\"" + (drawn.isEmpty() ? "" : " hidden") + "><figure><figcaption>"
                    + ReportPage.escape(steps.get(i).name()) + "</figcaption><div class=\"picture\">"
                    + Svg.of(steps.get(i).screen()) + "</div></figure></div>\n");
            length += drawn.getFirst().length();
        }
        drawn.forEach(page::append);
        if (drawn.isEmpty()) {
            page.append("<p>Not drawn, to keep this page small.</p>");
        } else if (drawn.size() > 1) {
            ReportPage.appendStepper(page, drawn.size(), drawn.size() - 1, false, "");
        }
    }
}
