package dev.whirled.snapshot.internal.diff;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.snapshot.internal.align.Alignment;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.ProgramState;
import dev.whirled.snapshot.internal.format.Shot;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Tells how two screens or two sequences differ, line by line. */
public final class Differences {
    public static final String LEGEND = "(- expected, + actual, ~ same text in another style; rows count from 1)";

    private Differences() {}

    /** Returns the line that explains the signs in a difference of such snapshots. */
    public static String legend(Content content) {
        return content.isText() ? "(- expected, + actual)" : LEGEND;
    }

    public static void write(Content expected, Content actual, Repertoire repertoire, Consumer<String> lines) {
        if (expected.isText() && actual.isText()) {
            new TextDiff(expected, actual).write(repertoire, lines);
            return;
        } else if (!areOfOneKind(expected, actual)) {
            lines.accept("expected " + kind(expected) + ", was " + kind(actual));
        }
        summary(expected, actual).forEach(lines);
        if (!expected.sequence() || !actual.sequence()) {
            RowDiff.write(expected.first(), actual.first(), repertoire, lines);
            return;
        }
        List<Alignment.Pair> differing = frames(expected, actual).stream()
                .filter(pair -> differs(expected, actual, pair))
                .toList();
        if (expected.shots().size() != actual.shots().size()) {
            lines.accept("frames: expected " + expected.shots().size() + ", was "
                    + actual.shots().size());
        }
        RepeatedChanges repeats = new RepeatedChanges();
        for (int i = 0; i < differing.size(); i++) {
            Alignment.Pair pair = differing.get(i);
            if (pair.expected() != NONE && pair.actual() != NONE) {
                repeats.add(
                        i,
                        Edits.between(
                                expected.shots().get(pair.expected()),
                                actual.shots().get(pair.actual())));
            }
        }
        BitSet untold = repeats.leftOut();
        for (int i = untold.nextClearBit(0); i < differing.size(); i = untold.nextClearBit(i + 1)) {
            writeFrame(expected, actual, differing.get(i), i == 0 ? "First difference: " : "", repertoire, lines);
        }
        repeats.forEach((phrase, indexes) -> lines.accept(phrase + " in frames "
                + RepeatedChanges.ranges(
                        indexes.stream().map(i -> differing.get(i).actual()).toList())));
    }

    public static boolean areOfOneKind(Content expected, Content actual) {
        return expected.sequence() == actual.sequence() && expected.isText() == actual.isText();
    }

    /** Returns the differences that no picture shows: those of two texts, or of how two programs stood. */
    public static List<String> summary(Content expected, Content actual) {
        ProgramState before = expected.program();
        ProgramState after = actual.program();
        if (expected.isText() && actual.isText()) {
            return Edits.between(expected, actual).phrases();
        } else if (Objects.equals(before, after)) {
            return List.of();
        } else if (before != null && after != null && before.hasEnded() && after.hasEnded()) {
            return List.of("exit code " + before.exitCode() + " became " + after.exitCode());
        }
        return List.of("the program: expected " + Objects.toString(before, "no state") + ", was "
                + Objects.toString(after, "no state"));
    }

    /** Returns two snapshots as a picture of each shows them. Of two texts, those are the parts that differ. */
    public static List<Content> pictures(Content expected, Content actual) {
        return expected.isText() && actual.isText() && !expected.equals(actual)
                ? new TextDiff(expected, actual).pictures()
                : List.of(expected, actual);
    }

    /** Tells what differs between two frames, for a reader who sees both. */
    public static void writeWords(Shot before, Shot after, Repertoire repertoire, Consumer<String> lines) {
        writeLabels(before, after, lines);
        RowDiff.writeWords(before.screen(), after.screen(), repertoire, lines);
    }

    /** Lines up the frames by name and screen. Durations are left out, since one more frame changes all of a frameset's. */
    public static List<Alignment.Pair> frames(Content expected, Content actual) {
        return Alignment.of(untimed(expected), untimed(actual));
    }

    public static boolean differs(Content expected, Content actual, Alignment.Pair frames) {
        return !frames.same()
                || !expected.shots()
                        .get(frames.expected())
                        .equals(actual.shots().get(frames.actual()));
    }

    /** Returns a line with a caret under each marked column. */
    public static String carets(BitSet columns) {
        StringBuilder carets = new StringBuilder();
        for (int x = 0; x < columns.length(); x++) {
            carets.append(columns.get(x) ? '^' : ' ');
        }
        return carets.toString();
    }

    public static String frameLabel(Content content, int index) {
        return "frame " + (index + 1) + " " + content.shots().get(index).quotedName();
    }

    private static void writeFrame(
            Content expected,
            Content actual,
            Alignment.Pair pair,
            String lead,
            Repertoire repertoire,
            Consumer<String> lines) {
        if (pair.expected() == NONE || pair.actual() == NONE) {
            boolean inserted = pair.expected() == NONE;
            Content side = inserted ? actual : expected;
            int index = inserted ? pair.actual() : pair.expected();
            lines.accept(lead + frameLabel(side, index) + (inserted ? " was inserted" : " was removed"));
            if (!lead.isEmpty()) {
                side.shots()
                        .get(index)
                        .screen()
                        .toString()
                        .stripTrailing()
                        .lines()
                        .forEach(row -> lines.accept((inserted ? "+ " : "- ") + row));
            }
            return;
        }
        Shot before = expected.shots().get(pair.expected());
        Shot after = actual.shots().get(pair.actual());
        lines.accept(lead + frameLabel(actual, pair.actual()) + " changed");
        writeLabels(before, after, lines);
        if (!before.screen().equals(after.screen())) {
            RowDiff.write(before.screen(), after.screen(), repertoire, lines);
        }
    }

    private static void writeLabels(Shot before, Shot after, Consumer<String> lines) {
        if (!before.name().equals(after.name())) {
            lines.accept("name: expected " + before.quotedName() + ", was " + after.quotedName());
        }
        if (before.microseconds() != after.microseconds()) {
            lines.accept("duration: expected " + before.durationText() + ", was " + after.durationText());
        }
    }

    private static List<Shot> untimed(Content content) {
        return content.shots().stream()
                .map(shot -> new Shot(shot.name(), 0, shot.screen()))
                .toList();
    }

    private static String kind(Content content) {
        if (content.isText()) {
            return "a command's outcome";
        }
        return (content.sequence() ? "an animation, " : "a single screen, ") + content.shape();
    }
}
