package dev.whirled.snapshot.internal.review;

import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.text.Style;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** A review for where there is no terminal to draw on, as in a Gradle task: it prints each change and reads a line. */
final class LineReview {
    private LineReview() {}

    static void run(Console console, List<Outcome> pending, Consumer<Outcome> accept) {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        String answer = "s";
        for (int i = 0; i < pending.size() && !answer.equals("q"); i++) {
            if (!answer.equals("A")) {
                Listing.differences(console, List.of(pending.get(i)));
                answer = ask(console, in, (i + 1) + " of " + pending.size());
            }
            if (answer.equalsIgnoreCase("a")) {
                accept.accept(pending.get(i));
            }
        }
    }

    private static String ask(Console console, BufferedReader in, String position) {
        try {
            while (true) {
                console.say(
                        Style.NONE.bold(),
                        position + ": a to accept, s to skip, A to accept all, q to quit, then Enter");
                String line = in.readLine();
                if (line == null) {
                    throw new ToolException(
                            "The input has ended, so the review has too. To approve without looking, use accept.");
                } else if (line.strip().matches("[asAq]")) {
                    return line.strip();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the answer: " + e.getMessage(), e);
        }
    }
}
