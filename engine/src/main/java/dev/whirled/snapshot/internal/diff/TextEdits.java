package dev.whirled.snapshot.internal.diff;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.snapshot.internal.format.Section;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the differences between two texts. Every changed character is in one of them. */
final class TextEdits {
    /** An escape, a word, a number, a run of blanks, or one other character. */
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)\\\\(?:x\\p{XDigit}{2}|u\\p{XDigit}{4}|e\\[[\\d;]*+m|.)|\\d++(?:[.,]\\d++){1,9}|[\\p{L}\\p{M}\\p{N}]++| ++|.");

    /** Beyond this many changed lines nobody reads the words, and the rest only tell two changes apart. */
    private static final int MOST_WORDED = 200;

    private static final int LONGEST_QUOTE = 30;

    private final Edits edits;
    private int worded;

    private TextEdits(Edits edits) {
        this.edits = edits;
    }

    static void find(TextDiff diff, Edits edits) {
        TextEdits finder = new TextEdits(edits);
        diff.parts.forEach(finder::compareHeadings);
        Set<String> moved = finder.findMoves(diff.parts);
        diff.parts.forEach(part -> finder.compareLines(part, moved));
        if (diff.parts.isEmpty() && diff.differs()) {
            edits.add("the sections are in another order", "");
        }
    }

    private void compareHeadings(TextDiff.Part part) {
        Section before = part.expected();
        Section after = part.actual();
        String name = part.either().name();
        if (before == null || after == null) {
            // A stream is there just when it has lines, which are told of.
            if (!name.startsWith("std")) {
                edits.add(
                        name + (before == null ? " was added" : " was removed"),
                        part.either().value());
            }
        } else if (name.equals(Section.EXIT)) {
            edits.add("exit code " + before.value() + " became " + after.value(), "");
        } else if (!before.value().equals(after.value())) {
            edits.add(name + " changed", before.value() + "\n" + after.value());
        }
    }

    /** Tells of the lines that one stream has lost and the other has gained, and returns them. */
    private Set<String> findMoves(List<TextDiff.Part> parts) {
        Set<String> moved = new HashSet<>();
        List<TextDiff.Part> streams = parts.stream()
                .filter(part -> part.either().name().startsWith("std"))
                .toList();
        for (int i = 0; i < 2 && streams.size() == 2; i++) {
            TextDiff.Part from = streams.get(i);
            TextDiff.Part to = streams.get(1 - i);
            List<String> lost = changed(from, false);
            List<String> gained = changed(to, true);
            Set<String> both = new HashSet<>(lost);
            both.retainAll(new HashSet<>(gained));
            both.remove(Section.NO_LINE_END);
            lost.removeIf(line -> !both.contains(line));
            gained.removeIf(line -> !both.contains(line));
            // Otherwise there is more to tell than a move.
            if (!lost.isEmpty() && lost.equals(gained)) {
                String what =
                        lost.size() == 1 ? "the line " + quote(Section.inside(lost.get(0))) : lost.size() + " lines";
                edits.add(
                        what + " moved from " + from.either().name() + " to "
                                + to.either().name(),
                        lost.toString());
                both.forEach(line -> moved.addAll(List.of(
                        "-" + from.either().name() + line, "+" + to.either().name() + line)));
            }
        }
        return moved;
    }

    private static List<String> changed(TextDiff.Part part, boolean onActual) {
        List<String> changed = new ArrayList<>();
        for (Alignment.Pair line : part.lines()) {
            int index = onActual ? line.actual() : line.expected();
            if (!line.same() && index != NONE) {
                changed.add((onActual ? part.after() : part.before()).get(index));
            }
        }
        return changed;
    }

    private void compareLines(TextDiff.Part part, Set<String> moved) {
        String name = part.either().name();
        // The same change under two commands of a document is one change.
        String place = part.either().isCommand() ? "" : " in " + name;
        for (Alignment.Pair line : part.lines()) {
            if (line.same()) {
                continue;
            }
            String before = line.expected() == NONE ? null : part.before().get(line.expected());
            String after = line.actual() == NONE ? null : part.after().get(line.actual());
            before = moved.contains("-" + name + before) ? null : before;
            after = moved.contains("+" + name + after) ? null : after;
            if (++worded > MOST_WORDED) {
                edits.addDetail(place + "\n" + before + "\n" + after);
            } else if (before != null && after != null && before.startsWith("|") && after.startsWith("|")) {
                compareWords(Section.inside(before), Section.inside(after), place);
            } else {
                addLoneLine(before, false, place);
                addLoneLine(after, true, place);
            }
        }
    }

    private void addLoneLine(@Nullable String line, boolean added, String place) {
        if (Section.NO_LINE_END.equals(line)) {
            edits.add("the last line end was " + (added ? "removed" : "added") + place, "");
        } else if (line != null) {
            String what = line.length() == 2 ? "an empty line" : "the line " + quote(Section.inside(line));
            edits.add(what + (added ? " was added" : " was removed") + place, line);
        }
    }

    private void compareWords(String before, String after, String place) {
        List<String> old = tokens(before);
        List<String> now = tokens(after);
        StringBuilder gone = new StringBuilder();
        StringBuilder come = new StringBuilder();
        for (Alignment.Pair token : Alignment.of(old, now)) {
            if (token.same()) {
                addReplaced(gone, come, place);
            } else {
                gone.append(token.expected() == NONE ? "" : old.get(token.expected()));
                come.append(token.actual() == NONE ? "" : now.get(token.actual()));
            }
        }
        addReplaced(gone, come, (gone.isEmpty() || come.isEmpty() ? " at the end of a line" : "") + place);
    }

    private void addReplaced(StringBuilder gone, StringBuilder come, String place) {
        String old = gone.toString();
        String now = come.toString();
        String detail = old + "\n" + now;
        if (!old.isEmpty() && !now.isEmpty()) {
            boolean alike = shape(old).equals(shape(now));
            edits.add(
                    quote(alike ? spelled(old) : old) + " became " + quote(alike ? spelled(now) : now) + place, detail);
        } else if (!old.isEmpty() || !now.isEmpty()) {
            String text = shape(old + now).isEmpty() ? spelled(old + now) : old + now;
            edits.add(quote(text) + (old.isEmpty() ? " was added" : " was removed") + place, detail);
        }
        gone.setLength(0);
        come.setLength(0);
    }

    private static List<String> tokens(String line) {
        return TOKEN.matcher(line).results().map(MatchResult::group).toList();
    }

    /** Returns a text without what a reader could overlook: marks, joiners and the forms of a letter. */
    private static String shape(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("[\\p{M}\\p{Cf}]", "");
    }

    private static String spelled(String text) {
        return text.codePoints()
                .mapToObj(c -> c < 0x7f ? Character.toString(c) : Quoting.escape(c))
                .collect(Collectors.joining());
    }

    /** The text has its escapes already. */
    private static String quote(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        return "\"" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...") + "\"";
    }
}
