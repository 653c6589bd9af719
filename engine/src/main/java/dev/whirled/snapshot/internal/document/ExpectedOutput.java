package dev.whirled.snapshot.internal.document;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the lines below a command say that it prints, and how it ends. */
public final class ExpectedOutput {
    /** Past this many lines, finding those that still match would take too long. */
    private static final int MOST_ALIGNED = 5_000;

    private final List<String> written;
    private final List<OutputLine> lines;
    private final String exitCode;
    private final boolean lacksLineEnd;

    public ExpectedOutput(List<String> written) {
        this.written = written;
        int end = written.size();
        Matcher exit = OutputLine.EXIT.matcher(end == 0 ? "" : written.get(end - 1));
        exitCode = exit.matches() ? exit.group(1) : "0";
        end -= exit.matches() ? 1 : 0;
        lacksLineEnd = end > 0 && written.get(end - 1).equals(OutputLine.NO_LINE_END);
        lines = written.subList(0, end - (lacksLineEnd ? 1 : 0)).stream()
                .map(OutputLine::new)
                .toList();
    }

    /** Returns the lines as they are if they match, and otherwise lines that do, with the wildcards that still fit. */
    public List<String> updatedTo(String output, int actualCode) {
        List<String> actual = new ArrayList<>(List.of(output.split("\n", -1)));
        boolean unended = !actual.get(actual.size() - 1).isEmpty();
        if (!unended) {
            actual.remove(actual.size() - 1);
        }
        boolean same = matches(actual);
        if (same
                && exitCode.equals(Integer.toString(actualCode))
                && (unended == lacksLineEnd || (endsOpen(written()) && !lacksLineEnd))) {
            return written;
        }
        List<String> updated = same ? written() : merged(actual);
        if (!updated.isEmpty()) {
            updated.set(0, OutputLine.asFirst(updated.get(0)));
        }
        if (unended && !endsOpen(updated)) {
            updated.add(OutputLine.NO_LINE_END);
        }
        if (actualCode != 0) {
            updated.add("[exit " + actualCode + "]");
        } else if (!updated.isEmpty() && updated.get(updated.size() - 1).isEmpty()) {
            // Otherwise it would be taken for the space before the next command.
            updated.set(updated.size() - 1, OutputLine.EMPTY);
        }
        return updated;
    }

    private List<String> written() {
        return lines.stream().map(line -> line.written).collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean endsOpen(List<String> lines) {
        return !lines.isEmpty() && lines.get(lines.size() - 1).equals(OutputLine.ANY_LINES);
    }

    /** Each wildcard takes as few lines as it can, and only the latest one ever needs to take more. */
    private boolean matches(List<String> actual) {
        int next = 0;
        int afterWildcard = -1;
        int skipped = 0;
        for (int at = 0; at < actual.size(); ) {
            if (next < lines.size() && lines.get(next).isAnyLines()) {
                afterWildcard = ++next;
                skipped = at;
            } else if (next < lines.size() && lines.get(next).matches(actual.get(at))) {
                next++;
                at++;
            } else if (afterWildcard >= 0) {
                next = afterWildcard;
                at = ++skipped;
            } else {
                return false;
            }
        }
        return lines.subList(next, lines.size()).stream().allMatch(OutputLine::isAnyLines);
    }

    /** Keeps the lines that still match, and fills the gaps between them. */
    private List<String> merged(List<String> actual) {
        List<String> merged = new ArrayList<>();
        if (actual.size() > MOST_ALIGNED) {
            fill(lines, actual, merged);
            return merged;
        }
        List<AbstractDelta<Object>> gaps = DiffUtils.<Object>diff(
                        new ArrayList<>(lines),
                        new ArrayList<>(actual),
                        (line, text) -> line instanceof OutputLine pattern
                                && !pattern.isAnyLines()
                                && pattern.matches((String) text))
                .getDeltas();
        int done = 0;
        for (AbstractDelta<Object> gap : gaps) {
            int from = gap.getSource().getPosition();
            int actualFrom = gap.getTarget().getPosition();
            lines.subList(done, from).forEach(line -> merged.add(line.written));
            done = from + gap.getSource().size();
            fill(
                    lines.subList(from, done),
                    actual.subList(actualFrom, actualFrom + gap.getTarget().size()),
                    merged);
        }
        lines.subList(done, lines.size()).forEach(line -> merged.add(line.written));
        return merged;
    }

    /**
     * Around one wildcard, as many lines are shown as were before. With two, the line between them is gone, and nothing
     * says which to show in its place: all are written out.
     */
    private static void fill(List<OutputLine> old, List<String> actual, List<String> merged) {
        int[] wildcards = IntStream.range(0, old.size())
                .filter(i -> old.get(i).isAnyLines())
                .toArray();
        boolean keeps = wildcards.length == 1 && actual.size() >= old.size() - 1;
        int head = keeps ? wildcards[0] : actual.size();
        for (int i = 0; i < head; i++) {
            merged.add(i < old.size() ? old.get(i).changedTo(actual.get(i)) : OutputLine.spell(actual.get(i)));
        }
        for (int i = head; keeps && i < old.size(); i++) {
            merged.add(
                    i == head
                            ? OutputLine.ANY_LINES
                            : old.get(i).changedTo(actual.get(actual.size() - old.size() + i)));
        }
    }
}
