package dev.whirled.template;

import dev.whirled.template.internal.layout.Layout;
import dev.whirled.text.Printable;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list's items, each cut to its first line and measured once. */
final class ListItems {
    /** The room for an item that adapts to its room. */
    private static final int ITEM_WIDTH = 80;

    final int widest;

    private final List<CharSequence> texts;
    /** Has a last entry for all the items. */
    private final long[] columnsBefore;

    ListItems(Iterable<?> given) {
        int expected = given instanceof Collection<?> all ? all.size() : 16;
        Layout.checkCount(expected - 1);
        List<CharSequence> lines = new ArrayList<>(expected);
        long[] before = new long[expected + 1];
        int most = 0;
        for (Object item : given) {
            int index = lines.size();
            Layout.checkCount(index);
            // A plain string is kept as it is, which matters in a list of a million.
            String plain = item instanceof String || item instanceof Number ? item.toString() : null;
            int width = plain == null ? Measure.NOT_A_LINE : Measure.line(plain);
            if (plain != null && width != Measure.NOT_A_LINE) {
                lines.add(plain);
            } else {
                StyledText line = firstLine(item);
                lines.add(line);
                width = line.width();
            }
            before = index + 1 < before.length ? before : Arrays.copyOf(before, 2 * before.length);
            before[index + 1] = before[index] + width;
            most = Math.max(most, width);
        }
        texts = lines;
        columnsBefore = before;
        widest = most;
    }

    static StyledText firstLine(@Nullable Object item) {
        CharSequence text = item instanceof Printable printable
                ? printable.toText(ITEM_WIDTH)
                : item instanceof CharSequence given ? given : String.valueOf(item);
        return StyledText.of(text).lines().get(0);
    }

    int count() {
        return texts.size();
    }

    long columnsBefore(int index) {
        return columnsBefore[index];
    }

    CharSequence text(int index) {
        return texts.get(index);
    }

    /** Returns an item, shortened if it is wider than a width. */
    CharSequence text(int index, int width) {
        return columnsBefore[index + 1] - columnsBefore[index] > width
                ? StyledText.of(texts.get(index)).truncate(width)
                : texts.get(index);
    }
}
