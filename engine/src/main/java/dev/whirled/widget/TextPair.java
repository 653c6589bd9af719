package dev.whirled.widget;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A part of one text, and what stands in its place in another. */
record TextPair(String before, String after) {
    /** A search takes time in the square of the differences that it finds, so it gives up after so many. */
    private static final int MOST_EDITS = 2_000;

    private static final class TooDifferent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class Limit implements DiffAlgorithmListener {
        @Override
        public void diffStep(int edits, int most) {
            if (edits > MOST_EDITS) {
                throw new TooDifferent();
            }
        }

        @Override
        public void diffStart() {}

        @Override
        public void diffEnd() {}
    }

    boolean isSame() {
        return before.equals(after);
    }

    /** Cuts this into parts that are the same and parts that differ. With too many of those, lines are paired first. */
    List<TextPair> compare(Function<String, List<String>> tokens) {
        return search(tokens)
                .orElseGet(() -> searchOrTrim(text -> List.of(text.split("(?<=\n)"))).stream()
                        .flatMap(lines -> lines.searchOrTrim(tokens).stream())
                        .toList());
    }

    private List<TextPair> searchOrTrim(Function<String, List<String>> tokens) {
        return search(tokens).orElseGet(() -> trim(tokens.apply(before), tokens.apply(after)));
    }

    private Optional<List<TextPair>> search(Function<String, List<String>> tokens) {
        List<String> left = tokens.apply(before);
        List<String> right = tokens.apply(after);
        List<Change> changes;
        try {
            changes = new ArrayList<>(new MyersDiff<String>().computeDiff(left, right, new Limit()));
        } catch (TooDifferent e) {
            return Optional.empty();
        }
        changes.sort(Comparator.comparingInt(change -> change.startOriginal));
        List<TextPair> parts = new ArrayList<>();
        int done = 0;
        for (Change change : changes) {
            parts.add(same(left.subList(done, change.startOriginal)));
            parts.add(of(
                    left.subList(change.startOriginal, change.endOriginal),
                    right.subList(change.startRevised, change.endRevised)));
            done = change.endOriginal;
        }
        parts.add(same(left.subList(done, left.size())));
        return Optional.of(parts);
    }

    /** Takes all that lies between the common start and the common end for one change. */
    private static List<TextPair> trim(List<String> left, List<String> right) {
        int shorter = Math.min(left.size(), right.size());
        int head = 0;
        while (head < shorter && left.get(head).equals(right.get(head))) {
            head++;
        }
        int leftEnd = left.size();
        int rightEnd = right.size();
        while (Math.min(leftEnd, rightEnd) > head && left.get(leftEnd - 1).equals(right.get(rightEnd - 1))) {
            leftEnd--;
            rightEnd--;
        }
        return List.of(
                same(left.subList(0, head)),
                of(left.subList(head, leftEnd), right.subList(head, rightEnd)),
                same(left.subList(leftEnd, left.size())));
    }

    private static TextPair same(List<String> tokens) {
        return of(tokens, tokens);
    }

    private static TextPair of(List<String> before, List<String> after) {
        return new TextPair(String.join("", before), String.join("", after));
    }
}
