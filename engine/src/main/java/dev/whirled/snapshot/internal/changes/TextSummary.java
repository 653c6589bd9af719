package dev.whirled.snapshot.internal.changes;

import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.snapshot.internal.summary.Item;
import dev.whirled.snapshot.internal.summary.Summary;
import dev.whirled.text.Style;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Prints a summary on a console. */
final class TextSummary {
    private static final int MOST_NEW_LINES = 60;

    private TextSummary() {}

    static void print(Summary summary, Console console) {
        console.say(oneLine(summary.heading()));
        summary.remarks().forEach(console::say);
        if (summary.hasDifferences()) {
            console.say(Item.LEGEND);
        }
        console.say("");
        boolean inList = false;
        for (Item item : summary.items()) {
            print(item, console);
            inList = item.kind().compareTo(Item.Kind.REMOVED) >= 0;
            if (!inList) {
                console.say("");
            }
        }
        console.say((inList ? "\n" : "") + summary.counts());
    }

    private static void print(Item item, Console console) {
        if (item.kind() == Item.Kind.GROUP) {
            heading(item.phrase() + " " + item.extent() + ":", console);
            namesByFolder(item.names()).forEach(line -> console.say("  " + oneLine(line)));
            console.say("For example " + oneLine(item.example()) + ":");
        } else {
            heading(item.kind().label + ": " + item.example(), console);
            if (!item.phrase().isEmpty()) {
                console.say((item.kind() == Item.Kind.RENAMED ? "  " : "") + item.phrase());
            }
        }
        item.notes().forEach(note -> console.say(oneLine(note)));
        List<String> lines = item.lines(console.repertoire());
        int shown = item.kind() == Item.Kind.NEW ? Math.min(lines.size(), MOST_NEW_LINES) : lines.size();
        console.diff(String.join("\n", lines.subList(0, shown)));
        if (shown < lines.size()) {
            console.say("... and " + (lines.size() - shown) + " more lines");
        }
    }

    private static void heading(String text, Console console) {
        console.out().println(Style.NONE.bold().apply(console.repertoire().fit(oneLine(text))));
    }

    private static List<String> namesByFolder(List<String> names) {
        Map<String, StringJoiner> folders = new LinkedHashMap<>();
        for (String name : names) {
            int cut = name.lastIndexOf('/') + 1;
            folders.computeIfAbsent(
                            name.substring(0, cut), folder -> new StringJoiner(", ", cut == 0 ? "" : folder + ": ", ""))
                    .add(name.substring(cut));
        }
        return folders.values().stream().map(StringJoiner::toString).toList();
    }

    private static String oneLine(String text) {
        return Quoting.spellControls(text);
    }
}
