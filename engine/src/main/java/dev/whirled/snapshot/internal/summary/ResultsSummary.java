package dev.whirled.snapshot.internal.summary;

import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.report.Explanation;
import dev.whirled.snapshot.internal.report.Grouping;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Sums up the results of a test run as Markdown. */
public final class ResultsSummary {
    private ResultsSummary() {}

    /**
     * Returns the summary.
     *
     * @param counts one sentence with the totals, which holds none of the user's text
     * @param nameOf names a snapshot's golden file, or its source and line
     * @param review the command that reviews these results after they were downloaded
     */
    public static String markdown(
            List<ResolvedCheck> checks, String counts, Function<ResolvedCheck, String> nameOf, String review) {
        if (checks.isEmpty()) {
            return "## No results\n\nNo screen test has left results. The build may have failed before its tests ran.\n";
        }
        List<ResolvedCheck> waiting =
                checks.stream().filter(check -> !check.status().passes()).toList();
        List<Item> items = Grouping.forReview(waiting).stream()
                .map(group -> itemOf(group, nameOf))
                .toList();
        return MarkdownSummary.of(
                new Summary(
                        waiting.isEmpty() ? "No screen waits for review" : "Screens to review",
                        "",
                        counts,
                        List.of(),
                        items),
                waiting.stream().anyMatch(ResolvedCheck::canBeApproved)
                        ? "To approve, download the results and run " + Markdown.span(review) + " on this commit."
                        : "");
    }

    private static Item itemOf(Group<ResolvedCheck> group, Function<ResolvedCheck, String> nameOf) {
        ResolvedCheck example = group.example();
        String obstacle = Explanation.obstacle(example);
        List<String> notes = new ArrayList<>(Explanation.notes(example));
        if (obstacle != null) {
            notes.add(0, obstacle);
        } else if (example.status() == Status.DAMAGED) {
            notes.add(0, "What is stored cannot be read. Approving replaces it with this.");
        }
        boolean comparable = example.status().canBeApproved() && !example.disputed();
        return new Item(
                kindOf(group),
                group.members().stream()
                        .map(member -> member.test() + " (" + nameOf.apply(member) + ")")
                        .toList(),
                group.phrase(),
                notes,
                comparable ? example::compare : null);
    }

    private static Item.Kind kindOf(Group<ResolvedCheck> group) {
        ResolvedCheck example = group.example();
        if (!group.standsAlone()) {
            return Item.Kind.GROUP;
        } else if (example.disputed()) {
            return Item.Kind.PROBLEM;
        }
        return switch (example.status()) {
            case CHANGED -> Item.Kind.ALONE;
            case NEW -> Item.Kind.NEW;
            default -> Item.Kind.PROBLEM;
        };
    }
}
