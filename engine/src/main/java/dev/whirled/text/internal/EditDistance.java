package dev.whirled.text.internal;

import java.util.Arrays;

/** Measures how near two names are, to suggest one for a slip of the keys. */
public final class EditDistance {
    private EditDistance() {}

    /** Counts the insertions, deletions and replacements between two names. */
    public static int between(String from, String to) {
        int[] costs = new int[to.length() + 1];
        Arrays.setAll(costs, j -> j);
        for (int i = 0; i < from.length(); i++) {
            int diagonal = costs[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = costs[j + 1];
                costs[j + 1] = Math.min(replaced, Math.min(costs[j], diagonal) + 1);
            }
        }
        return costs[to.length()];
    }
}
