package dev.whirled.snapshot.internal.review;

import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.Listing;
import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.review.ReviewQueue.Answer;
import dev.whirled.text.Style;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A review for where there is no terminal to draw on, as in a Gradle task: it prints each change and reads a line. */
public final class LineReview {
    private LineReview() {}

    public static void run(Console console, List<ResolvedCheck> pending, Consumer<ResolvedCheck> accept) {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        ReviewQueue.run(pending, question -> ask(console, in, question), accept);
    }

    private static Answer ask(Console console, BufferedReader in, ReviewQueue.Question question) {
        Listing.difference(console, question.group(), true);
        String prompt = question.answers().stream()
                .map(answer -> answer.key + " to " + question.label(answer))
                .collect(Collectors.joining(", ", question.position() + ": ", ", then Enter"));
        try {
            while (true) {
                console.say(Style.NONE.bold(), prompt);
                String line = in.readLine();
                if (line == null) {
                    throw new ToolException(
                            "The input has ended, so the review has too. To approve without looking, use accept.");
                }
                Optional<Answer> answer = line.strip().length() == 1
                        ? question.answerTo(line.strip().charAt(0))
                        : Optional.empty();
                if (answer.isPresent()) {
                    return answer.get();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the answer: " + e.getMessage(), e);
        }
    }
}
