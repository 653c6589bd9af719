package dev.whirled.snapshot.internal.review;

import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.report.Grouping;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.snapshot.internal.results.Status;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints what became of some snapshots. */
final class Listing {
    private static final int MOST_DIFFS = 50;
    private static final int MOST_NAMES = 500;

    private Listing() {}

    /** Prints the differences of those that do not pass, each change once. */
    static void differences(Console console, List<Outcome> failed) {
        // Groups and lone screens are counted apart, so that neither crowds out the other.
        int[] shown = new int[2];
        for (Group<Outcome> group : Grouping.forLog(failed)) {
            difference(console, group, shown[group.standsAlone() ? 0 : 1]++ < MOST_DIFFS);
        }
    }

    static void difference(Console console, Group<Outcome> group, boolean inFull) {
        Outcome outcome = group.example();
        if (group.standsAlone()) {
            heading(console, outcome);
            if (!group.phrase().isEmpty()) {
                console.say(group.phrase());
            }
        } else {
            title(console, group);
            console.say(Grouping.names(group, MOST_NAMES) + (inFull ? "\nFor example:" : ""));
        }
        if (inFull && outcome.status() != Status.UNCHECKED && !outcome.disputed()) {
            console.diff(Explanation.of(outcome, outcome.compare(), console.repertoire()));
        }
        if (outcome.status() != Status.TOO_NEW) {
            obstacle(console, outcome);
        }
        if (inFull) {
            console.say("");
        }
    }

    /** Prints a line for each that does not pass, with those of a group indented below its title. */
    static void headings(Console console, List<Outcome> failed) {
        for (Group<Outcome> group : Grouping.forLog(failed)) {
            if (group.standsAlone()) {
                heading(console, group.example());
                obstacle(console, group.example());
            } else {
                title(console, group);
                group.members().forEach(member -> console.say("  " + headingOf(console, member)));
            }
        }
    }

    private static void title(Console console, Group<Outcome> group) {
        console.say(Console.styleOf(Status.CHANGED), group.title() + ":");
    }

    static void obstacle(Console console, Outcome outcome) {
        String obstacle = Explanation.obstacle(outcome);
        if (obstacle != null) {
            console.say(obstacle);
        }
    }

    static void heading(Console console, Outcome outcome) {
        console.say(Console.styleOf(outcome.status()), headingOf(console, outcome));
    }

    private static String headingOf(Console console, Outcome outcome) {
        return outcome.test() + ": " + outcome.status().label() + " (" + console.name(outcome) + ")";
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
