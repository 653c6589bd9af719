package dev.whirled.snapshot.internal.console;

import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.report.Grouping;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints what became of some snapshots. */
public final class Listing {
    private static final int MOST_DIFFS = 50;
    private static final int MOST_NAMES = 500;

    private Listing() {}

    /** Prints the differences of those that do not pass, each change once. */
    public static void differences(Console console, List<ResolvedCheck> failed) {
        // Groups and lone screens are counted apart, so that neither crowds out the other.
        int[] shown = new int[2];
        for (Group<ResolvedCheck> group : Grouping.forLog(failed)) {
            difference(console, group, shown[group.standsAlone() ? 0 : 1]++ < MOST_DIFFS);
        }
    }

    public static void difference(Console console, Group<ResolvedCheck> group, boolean inFull) {
        ResolvedCheck check = group.example();
        if (group.standsAlone()) {
            heading(console, check);
            if (!group.phrase().isEmpty()) {
                console.say(group.phrase());
            }
        } else {
            title(console, group);
            console.say(Grouping.names(group, MOST_NAMES) + (inFull ? "\nFor example:" : ""));
        }
        if (inFull && check.status() != Status.UNCHECKED && !check.disputed()) {
            console.diff(Explanation.of(check, check.compare(), console.repertoire()));
        }
        if (check.status() != Status.TOO_NEW) {
            obstacle(console, check);
        }
        if (inFull) {
            console.say("");
        }
    }

    /** Prints a line for each that does not pass, with those of a group indented below its title. */
    public static void headings(Console console, List<ResolvedCheck> failed) {
        for (Group<ResolvedCheck> group : Grouping.forLog(failed)) {
            if (group.standsAlone()) {
                heading(console, group.example());
                obstacle(console, group.example());
            } else {
                title(console, group);
                group.members().forEach(member -> console.say("  " + headingOf(console, member)));
            }
        }
    }

    private static void title(Console console, Group<ResolvedCheck> group) {
        console.say(Console.styleOf(Status.CHANGED), group.title() + ":");
    }

    public static void obstacle(Console console, ResolvedCheck check) {
        String obstacle = Explanation.obstacle(check);
        if (obstacle != null) {
            console.say(obstacle);
        }
    }

    public static void heading(Console console, ResolvedCheck check) {
        console.say(Console.styleOf(check.status()), headingOf(console, check));
    }

    private static String headingOf(Console console, ResolvedCheck check) {
        return check.test() + ": " + check.status().label() + " (" + console.name(check) + ")";
    }

    public static String summary(List<ResolvedCheck> checks) {
        Map<String, Long> counts = checks.stream()
                .collect(Collectors.groupingBy(check -> check.status().label(), Collectors.counting()));
        return Stream.of(Status.values())
                .filter(status -> status != Status.OUTDATED)
                .filter(status -> status.compareTo(Status.NEW) <= 0 || counts.containsKey(status.label()))
                .map(status -> counts.getOrDefault(status.label(), 0L) + " " + status.label())
                .collect(Collectors.joining(", ", "Screens: ", ""));
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
