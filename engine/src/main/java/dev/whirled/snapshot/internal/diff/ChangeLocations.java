package dev.whirled.snapshot.internal.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The changes of a screen's cells, each told once with all its places. */
final class ChangeLocations {
    private static final int MOST_NAMED = 12;

    /** Columns of a row, with their text in quotes, or with none. */
    record Place(int row, int from, int to, String quote) {
        String columns() {
            return to == from + 1 ? "column " + to : "columns " + (from + 1) + "-" + to;
        }

        @Override
        public String toString() {
            return "row " + (row + 1) + ", " + columns() + (quote.isEmpty() ? "" : " " + quote);
        }
    }

    private final Map<String, List<Place>> changes = new LinkedHashMap<>();

    void add(String change, Place place) {
        changes.computeIfAbsent(change, unused -> new ArrayList<>()).add(place);
    }

    void write(Consumer<String> lines) {
        changes.forEach((change, places) -> lines.accept(
                places.size() == 1
                        ? places.get(0) + ": " + change
                        : change + " in " + places.size() + " places: " + list(places)));
    }

    /** Places in the same columns are named together. */
    private static String list(List<Place> places) {
        Map<String, List<Place>> byColumns =
                places.stream().collect(Collectors.groupingBy(Place::columns, LinkedHashMap::new, Collectors.toList()));
        int unnamed = byColumns.values().stream()
                .skip(MOST_NAMED)
                .mapToInt(List::size)
                .sum();
        return byColumns.values().stream()
                        .limit(MOST_NAMED)
                        .map(ChangeLocations::name)
                        .collect(Collectors.joining("; "))
                + (unnamed == 0 ? "" : "; and " + unnamed + " more");
    }

    private static String name(List<Place> stack) {
        return stack.size() == 1
                ? stack.get(0).toString()
                : "rows "
                        + RepeatedChanges.ranges(stack.stream().map(Place::row).toList()) + ", "
                        + stack.get(0).columns();
    }
}
