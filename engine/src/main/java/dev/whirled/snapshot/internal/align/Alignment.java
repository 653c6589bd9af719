package dev.whirled.snapshot.internal.align;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines up two lists of rows or frames, so that an inserted one does not make all later ones differ. */
public final class Alignment {
    public static final int NONE = -1;

    /** Searching takes time in the square of the length, so longer stretches are compared place by place. */
    private static final int LONGEST_SEARCH = 10_000;

    /** An index on each side, or {@link #NONE} on the side that lacks the item. */
    public record Pair(int expected, int actual, boolean same) {}

    private final int[] expected;
    private final int[] actual;
    private final List<Pair> pairs = new ArrayList<>();
    private int nextExpected;
    private int nextActual;

    private Alignment(int[] expected, int[] actual) {
        this.expected = expected;
        this.actual = actual;
    }

    public static List<Pair> of(List<?> expectedItems, List<?> actualItems) {
        return of(expectedItems, actualItems, item -> false);
    }

    /** Lines up rows. A blank one that makes way for a new one, or fills in for a lost one, is no difference to avoid. */
    public static List<Pair> ofRows(List<String> expectedRows, List<String> actualRows) {
        return of(expectedRows, actualRows, String::isBlank);
    }

    private static <T> List<Pair> of(
            List<? extends T> expectedItems, List<? extends T> actualItems, Predicate<T> filler) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] expected = number(expectedItems, numbers);
        int[] actual = number(actualItems, numbers);
        Alignment inPlace = new Alignment(expected, actual);
        inPlace.pairUpTo(expected.length, actual.length);
        Alignment searched = new Alignment(expected, actual);
        searched.search();
        Predicate<Pair> loneFiller = pair -> pair.expected == NONE
                ? filler.test(actualItems.get(pair.actual))
                : pair.actual == NONE && filler.test(expectedItems.get(pair.expected));
        long beyondFiller = searched.differences(loneFiller);
        boolean better = searched.differences(pair -> false) < inPlace.differences(pair -> false)
                || (beyondFiller > 0 && beyondFiller < inPlace.differences(loneFiller));
        return better ? searched.pairs : inPlace.pairs;
    }

    private static int[] number(List<?> items, Map<Object, Integer> numbers) {
        return items.stream()
                .mapToInt(item -> numbers.computeIfAbsent(item, unused -> numbers.size()))
                .toArray();
    }

    private void search() {
        int shorter = Math.min(expected.length, actual.length);
        int head = 0;
        while (head < shorter && expected[head] == actual[head]) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && expected[expected.length - 1 - tail] == actual[actual.length - 1 - tail]) {
            tail++;
        }
        pairUpTo(head, head);
        // An item that one side lacks can match nothing. Leaving those out makes wholly different screens cheap.
        int[] left = shared(expected, head, expected.length - tail, actual);
        int[] right = shared(actual, head, actual.length - tail, expected);
        if (left.length + right.length <= LONGEST_SEARCH) {
            matchShared(left, right);
        }
        pairUpTo(expected.length - tail, actual.length - tail);
        pairUpTo(expected.length, actual.length);
    }

    private void matchShared(int[] left, int[] right) {
        List<Change> changes =
                new MyersDiffWithLinearSpace<Integer>().computeDiff(items(expected, left), items(actual, right), null);
        int l = 0;
        int r = 0;
        for (int i = 0; i <= changes.size(); i++) {
            for (int end = i < changes.size() ? changes.get(i).startOriginal : left.length; l < end; l++, r++) {
                pairUpTo(left[l], right[r]);
                pairUpTo(left[l] + 1, right[r] + 1);
            }
            if (i < changes.size()) {
                l = changes.get(i).endOriginal;
                r = changes.get(i).endRevised;
            }
        }
    }

    private static int[] shared(int[] side, int from, int to, int[] other) {
        Set<Integer> present = IntStream.of(other).boxed().collect(Collectors.toSet());
        return IntStream.range(from, to).filter(i -> present.contains(side[i])).toArray();
    }

    private static List<Integer> items(int[] side, int[] indexes) {
        return IntStream.of(indexes).mapToObj(i -> side[i]).toList();
    }

    private void pairUpTo(int expectedEnd, int actualEnd) {
        while (nextExpected < expectedEnd || nextActual < actualEnd) {
            int left = nextExpected < expectedEnd ? nextExpected++ : NONE;
            int right = nextActual < actualEnd ? nextActual++ : NONE;
            pairs.add(new Pair(left, right, left != NONE && right != NONE && expected[left] == actual[right]));
        }
    }

    private long differences(Predicate<Pair> leftOut) {
        return pairs.stream().filter(pair -> !pair.same && !leftOut.test(pair)).count();
    }
}
