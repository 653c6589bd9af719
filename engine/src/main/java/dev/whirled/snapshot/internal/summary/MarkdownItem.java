package dev.whirled.snapshot.internal.summary;

import dev.whirled.snapshot.internal.diff.Repertoire;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item as Markdown, in more or less detail. */
final class MarkdownItem {
    private static final int SHORT_LINES = 40;
    private static final int SHORT_BYTES = 5_000;
    private static final int SHORT_NAMES = 5;

    enum Detail {
        /** It is left out. */
        NONE,
        /** Its name and its phrase. */
        NAME,
        /** Also its notes, the start of its difference, and a group's first names. */
        SHORT,
        /** All of its difference. */
        LINES,
        /** All of a group's names. */
        NAMES,
        /** Both. */
        FULL
    }

    final Item item;
    Detail detail = Detail.NONE;
    String text = "";

    /** As many as any summary has room for. They are read when first needed. */
    private @Nullable List<String> lines;

    private int lineCount;

    MarkdownItem(Item item) {
        this.item = item;
    }

    static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    /** Tells whether it is there, but with less than it has to tell. */
    boolean isShortened() {
        return detail != Detail.NONE
                && (!text.equals(render(Detail.FULL)) || (lines != null && lines.size() < lineCount));
    }

    String render(Detail wanted) {
        boolean group = item.kind() == Item.Kind.GROUP;
        String name = Markdown.span(item.example());
        String phrase = item.phrase().isEmpty() ? "" : Markdown.span(item.phrase());
        if (item.kind().compareTo(Item.Kind.REMOVED) >= 0) {
            return "- " + name + (phrase.isEmpty() ? "" : ": " + phrase) + "\n";
        }
        StringBuilder out = new StringBuilder("#### " + (group ? phrase + " " + item.extent() : name) + "\n\n");
        if (!group && !phrase.isEmpty()) {
            out.append("Change: ").append(phrase).append("\n\n");
        }
        if (wanted != Detail.NAME) {
            item.notes().forEach(note -> out.append("Note: " + Markdown.span(note) + "\n\n"));
            out.append(group ? "For example " + name + ":\n\n" : "");
            appendLines(wanted == Detail.LINES || wanted == Detail.FULL, out);
            if (group) {
                appendNames(wanted == Detail.NAMES || wanted == Detail.FULL, out);
            }
        }
        return out.toString();
    }

    private void appendLines(boolean all, StringBuilder out) {
        if (lines == null) {
            List<String> whole = item.lines(Repertoire.UNICODE);
            lineCount = whole.size();
            lines = start(whole, lineCount, MarkdownSummary.MOST_BYTES);
        }
        List<String> shown = all ? lines : start(lines, SHORT_LINES, SHORT_BYTES);
        if (!shown.isEmpty()) {
            out.append(Markdown.block(item.kind() == Item.Kind.NEW ? "text" : "diff", shown));
        }
        if (shown.size() < lineCount) {
            out.append("Lines left out: ").append(lineCount - shown.size()).append("\n\n");
        }
    }

    /** Returns the first lines, up to the one that passes a number of bytes. */
    private static List<String> start(List<String> lines, int mostLines, int mostBytes) {
        int count = 0;
        for (int size = 0; count < Math.min(lines.size(), mostLines) && size < mostBytes; count++) {
            size += bytes(lines.get(count)) + 1;
        }
        return List.copyOf(lines.subList(0, count));
    }

    private void appendNames(boolean all, StringBuilder out) {
        int size = item.names().size();
        int shown = all ? size : Math.min(size, SHORT_NAMES);
        out.append("<details><summary>")
                .append(shown < size ? "The first " + shown + " of " : "All ")
                .append(size)
                .append("</summary>\n\n");
        item.names().subList(0, shown).forEach(name -> out.append("- " + Markdown.span(name) + "\n"));
        out.append("\n</details>\n\n");
    }
}
