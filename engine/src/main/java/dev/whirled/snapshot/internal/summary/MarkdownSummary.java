package dev.whirled.snapshot.internal.summary;

import dev.whirled.snapshot.internal.summary.MarkdownItem.Detail;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a summary as Markdown that fits in a GitHub comment, and so in a job summary. */
public final class MarkdownSummary {
    /** A comment holds 65,536 characters. The rest is for what a workflow puts around this. */
    public static final int MOST_BYTES = 60_000;

    /** Enough for the headings of the parts, and for saying what was left out. */
    private static final int RESERVED = 2_000;

    private final Map<Item.Kind, List<MarkdownItem>> parts = new EnumMap<>(Item.Kind.class);
    private int room;

    private MarkdownSummary(List<Item> items, int room) {
        this.room = room;
        items.forEach(item ->
                parts.computeIfAbsent(item.kind(), kind -> new ArrayList<>()).add(new MarkdownItem(item)));
    }

    /** {@code ending} is Markdown that follows the items. */
    public static String of(Summary summary, String ending) {
        StringBuilder out = new StringBuilder("## " + summary.title());
        out.append(summary.subject().isEmpty() ? "" : " " + Markdown.span(summary.subject()))
                .append("\n\n")
                .append(summary.counts())
                .append("\n\n");
        summary.remarks().forEach(remark -> out.append(remark).append("\n\n"));
        out.append(summary.hasDifferences() ? Item.LEGEND.replaceAll(" ([-+~]) ", " `$1` ") + "\n\n" : "");
        MarkdownSummary body =
                new MarkdownSummary(summary.items(), MOST_BYTES - RESERVED - MarkdownItem.bytes(out + ending));
        body.fill();
        body.appendTo(out);
        return (out + ending).stripTrailing() + "\n";
    }

    /** Names come first, but leave half the room for the differences of the first few. */
    private void fill() {
        int half = room / 2;
        grow(Detail.NONE, Detail.NAME, half);
        grow(Detail.NAME, Detail.SHORT, 0);
        grow(Detail.NONE, Detail.NAME, 0);
        grow(Detail.NAME, Detail.SHORT, 0);
        grow(Detail.SHORT, Detail.LINES, 0);
        grow(Detail.SHORT, Detail.NAMES, 0);
        grow(Detail.LINES, Detail.FULL, 0);
    }

    /** Gives items more detail while more than {@code kept} bytes are left. The parts take turns, so none crowds another out. */
    private void grow(Detail from, Detail to, int kept) {
        int longest = parts.values().stream().mapToInt(List::size).max().orElse(0);
        for (int i = 0; i < longest; i++) {
            for (List<MarkdownItem> part : parts.values()) {
                if (i < part.size() && part.get(i).detail == from) {
                    MarkdownItem item = part.get(i);
                    String text = item.render(to);
                    int cost = MarkdownItem.bytes(text) - MarkdownItem.bytes(item.text);
                    if (cost <= room - kept) {
                        room -= cost;
                        item.detail = to;
                        item.text = text;
                    }
                }
            }
        }
    }

    private void appendTo(StringBuilder out) {
        StringBuilder leftOut = new StringBuilder();
        StringBuilder body = new StringBuilder();
        parts.forEach((kind, items) -> {
            body.append("### " + kind.heading + " (" + snapshots(items.stream()) + ")\n\n");
            items.forEach(item -> body.append(item.text));
            body.append(body.charAt(body.length() - 2) == '\n' ? "" : "\n");
            int absent = snapshots(items.stream().filter(item -> item.detail == Detail.NONE));
            int shortened = snapshots(items.stream().filter(MarkdownItem::isShortened));
            if (absent + shortened > 0) {
                leftOut.append("> - " + kind.heading + ": ")
                        .append(absent > 0 ? absent + " not named" + (shortened > 0 ? ", and " : "") : "")
                        .append(shortened > 0 ? shortened + " not shown in full" : "")
                        .append('\n');
            }
        });
        if (!leftOut.isEmpty()) {
            out.append(
                            "> **Some of this is left out**, to stay within GitHub's limits. The `html` format gives the full report.\n")
                    .append(leftOut)
                    .append('\n');
        }
        out.append(body);
    }

    private static int snapshots(Stream<MarkdownItem> items) {
        return items.mapToInt(item -> item.item.names().size()).sum();
    }
}
