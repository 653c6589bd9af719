package dev.whirled.snapshot.internal.review;

import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Status;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints what became of some snapshots. */
final class Listing {
    private static final int MOST_DIFFS = 50;

    private Listing() {}

    /** Prints the difference of each that does not pass. */
    static void differences(Console console, List<Outcome> failed) {
        for (int i = 0; i < failed.size(); i++) {
            Outcome outcome = failed.get(i);
            heading(console, outcome);
            if (i < MOST_DIFFS && outcome.status() != Status.UNCHECKED && !outcome.disputed()) {
                console.diff(Explanation.of(outcome, outcome.compare(), console.repertoire()));
            }
            if (outcome.status() != Status.TOO_NEW) {
                obstacle(console, outcome);
            }
        }
    }

    static void obstacle(Console console, Outcome outcome) {
        String obstacle = Explanation.obstacle(outcome);
        if (obstacle != null) {
            console.say(obstacle);
        }
    }

    static void heading(Console console, Outcome outcome) {
        console.say(
                Console.styleOf(outcome.status()),
                outcome.test() + ": " + outcome.status().label() + " (" + console.name(outcome.golden()) + ")");
    }

    static String summary(List<Outcome> outcomes) {
        Map<String, Long> counts = outcomes.stream()
                .collect(Collectors.groupingBy(outcome -> outcome.status().label(), Collectors.counting()));
        return Stream.of(Status.values())
                .filter(status -> status != Status.OUTDATED)
                .filter(status -> status.compareTo(Status.NEW) <= 0 || counts.containsKey(status.label()))
                .map(status -> counts.getOrDefault(status.label(), 0L) + " " + status.label())
                .collect(Collectors.joining(", ", "Screens: ", ""));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
