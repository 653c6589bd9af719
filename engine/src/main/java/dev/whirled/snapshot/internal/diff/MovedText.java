package dev.whirled.snapshot.internal.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Text that went from one place of a screen and came to another. How far it travelled is part of the change. */
final class MovedText {
    private record Place(int column, int row) {}

    private final Map<String, List<Place>> gone = new HashMap<>();
    private final Map<String, List<Place>> come = new HashMap<>();
    private int rowBefore;
    private int rowAfter;

    void enterRows(int before, int after) {
        rowBefore = before;
        rowAfter = after;
    }

    void went(String text, int column) {
        gone.computeIfAbsent(text, unused -> new ArrayList<>()).add(new Place(column, rowBefore));
    }

    void came(String text, int column) {
        come.computeIfAbsent(text, unused -> new ArrayList<>()).add(new Place(column, rowAfter));
    }

    void addTo(Edits edits) {
        gone.forEach((text, starts) -> {
            List<Place> ends = come.getOrDefault(text, List.of());
            for (int i = 0; i < Math.min(starts.size(), ends.size()); i++) {
                edits.addDetail((ends.get(i).column - starts.get(i).column) + " "
                        + (ends.get(i).row - starts.get(i).row) + " " + text);
            }
        });
    }
}
