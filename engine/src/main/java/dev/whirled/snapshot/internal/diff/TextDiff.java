package dev.whirled.snapshot.internal.diff;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.format.Section;
import dev.whirled.snapshot.internal.format.TextPicture;
import dev.whirled.text.StyledText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two snapshots that are text, with their sections and lines lined up. */
final class TextDiff {
    private static final int CONTEXT = 2;

    /** Of a longer line, only this many characters around its first difference are shown. */
    private static final int LONGEST_SHOWN = 150;

    /** A section that differs. One that a side lacks is null there, and has no lines. */
    record Part(
            @Nullable Section expected,
            @Nullable Section actual,
            List<String> before,
            List<String> after,
            List<Alignment.Pair> lines) {
        Section either() {
            return Objects.requireNonNull(actual == null ? expected : actual);
        }
    }

    /** A line of the difference. The text is null on the side that lacks it. */
    private record Shown(@Nullable String before, @Nullable String after, Alignment.@Nullable Pair line) {}

    final List<Part> parts = new ArrayList<>();
    private final Content expected;
    private final Content actual;

    TextDiff(Content expected, Content actual) {
        this.expected = expected;
        this.actual = actual;
        Map<String, Deque<Section>> old = new LinkedHashMap<>();
        for (Section section : expected.sections()) {
            old.computeIfAbsent(section.name(), name -> new ArrayDeque<>()).add(section);
        }
        for (Section section : actual.sections()) {
            add(old.getOrDefault(section.name(), new ArrayDeque<>()).poll(), section);
        }
        old.values().forEach(sections -> sections.forEach(section -> add(section, null)));
    }

    boolean differs() {
        return !expected.equals(actual);
    }

    void write(Repertoire repertoire, Consumer<String> out) {
        // The words come first, since a long difference is cut at its end.
        Edits.between(expected, actual).phrases().forEach(out);
        MaskLengths.advise(FrameWriter.body(expected), FrameWriter.body(actual), out);
        out.accept("");
        int most = parts.stream().mapToInt(part -> part.lines.size()).max().orElse(0);
        String format = "%c %" + Integer.toString(most).length() + "s %s";
        for (Shown shown : shown()) {
            Alignment.Pair line = shown.line;
            if (line == null && Objects.equals(shown.before, shown.after)) {
                out.accept("  " + shown.after);
            } else if (line != null && line.same()) {
                out.accept(row(format, ' ', line.actual(), Objects.requireNonNull(shown.after)));
            } else {
                if (shown.before != null) {
                    out.accept(line == null ? "- " + shown.before : row(format, '-', line.expected(), shown.before));
                }
                if (shown.after != null) {
                    out.accept(line == null ? "+ " + shown.after : row(format, '+', line.actual(), shown.after));
                }
                if (line != null && shown.before != null && shown.after != null) {
                    String before = repertoire.fit(shown.before.substring(0, sharedStart(shown.before, shown.after)));
                    out.accept(format.formatted(
                            ' ', "", " ".repeat(StyledText.of(before).width()) + "^"));
                }
            }
        }
    }

    /** Returns each side of what {@link #write} shows, as a screen. */
    List<Content> pictures() {
        List<Shown> shown = shown();
        Screen before = picture(shown, Shown::before);
        Screen after = picture(shown, Shown::after);
        int width = Math.max(before.width(), after.width());
        return Stream.of(before, after)
                .map(screen -> Content.of(Screen.of(width, screen.height(), screen.toString())))
                .toList();
    }

    private static Screen picture(List<Shown> shown, Function<Shown, @Nullable String> side) {
        return TextPicture.of(shown.stream().map(side).filter(Objects::nonNull).toList());
    }

    private static String row(String format, char sign, int index, String text) {
        return format.formatted(sign, text.equals(Section.NO_LINE_END) ? "" : String.valueOf(index + 1), text);
    }

    private void add(@Nullable Section old, @Nullable Section now) {
        if (!Objects.equals(old, now)) {
            List<String> before = old == null ? List.of() : old.lines();
            List<String> after = now == null ? List.of() : now.lines();
            parts.add(new Part(old, now, before, after, Alignment.of(before, after)));
        }
    }

    /** Returns the headings of the sections that differ, and their changed lines among their neighbours. */
    private List<Shown> shown() {
        List<Shown> shown = new ArrayList<>();
        Shown gap = new Shown("...", "...", null);
        for (Part part : parts) {
            shown.add(new Shown(
                    part.expected == null ? null : part.expected.heading(),
                    part.actual == null ? null : part.actual.heading(),
                    null));
            BitSet near = new BitSet();
            for (int i = 0; i < part.lines.size(); i++) {
                if (!part.lines.get(i).same()) {
                    near.set(Math.max(0, i - CONTEXT), Math.min(part.lines.size(), i + CONTEXT + 1));
                }
            }
            for (int i = near.nextSetBit(0); i >= 0; i = near.nextSetBit(i + 1)) {
                if (i > 0 && !near.get(i - 1)) {
                    shown.add(gap);
                }
                shown.add(shown(part, part.lines.get(i)));
            }
        }
        return shown;
    }

    private static Shown shown(Part part, Alignment.Pair line) {
        String before = line.expected() == NONE ? null : part.before.get(line.expected());
        String after = line.actual() == NONE ? null : part.after.get(line.actual());
        if (before == null || after == null) {
            return new Shown(before == null ? null : cut(before, 0), after == null ? null : cut(after, 0), line);
        }
        boolean isLong = !line.same() && Math.max(before.length(), after.length()) > LONGEST_SHOWN;
        int from = isLong ? Math.max(0, sharedStart(before, after) - LONGEST_SHOWN / 3) : 0;
        return new Shown(cut(before, from), cut(after, from), line);
    }

    private static String cut(String line, int from) {
        int start = whole(line, from);
        int end = whole(line, Math.min(line.length(), start + LONGEST_SHOWN));
        return (start > 0 ? "..." : "") + line.substring(start, end) + (end < line.length() ? "..." : "");
    }

    private static int sharedStart(String before, String after) {
        int at = 0;
        while (at < Math.min(before.length(), after.length()) && before.charAt(at) == after.charAt(at)) {
            at++;
        }
        return whole(before, at);
    }

    /** Moves an index out of a surrogate pair. */
    private static int whole(String text, int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }
}
