package dev.whirled.snapshot.internal.summary;

import java.util.Comparator;
import java.util.List;

/**
 * What a reviewer reads. Only the subject and the items hold users' text.
 *
 * @param title such as {@code Golden files since}
 * @param subject what follows the title, such as a revision; may be empty
 * @param counts one sentence with the totals
 * @param remarks sentences on what was compared
 */
public record Summary(String title, String subject, String counts, List<String> remarks, List<Item> items) {
    /** Sorts the items by kind, and keeps their order within each. */
    public Summary {
        items = items.stream().sorted(Comparator.comparing(Item::kind)).toList();
    }

    public String heading() {
        return subject.isEmpty() ? title : title + " " + subject;
    }

    /** Tells whether a difference is shown, whose signs need explaining. */
    public boolean hasDifferences() {
        return items.stream().anyMatch(item -> item.kind() == Item.Kind.ALONE || item.kind() == Item.Kind.GROUP);
    }
}
