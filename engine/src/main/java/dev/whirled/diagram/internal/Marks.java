package dev.whirled.diagram.internal;

import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The marks and pointers of one diagram, whose items are numbered. */
public final class Marks {
    private final Map<Long, Color> colors = new HashMap<>();
    private final List<Long> single = new ArrayList<>();
    private final List<Long> bulk = new ArrayList<>();
    private final Map<StyledText, Long> pointers = new LinkedHashMap<>();

    public Marks copy() {
        Marks copy = new Marks();
        copy.colors.putAll(colors);
        copy.single.addAll(single);
        copy.bulk.addAll(bulk);
        copy.pointers.putAll(pointers);
        return copy;
    }

    public void mark(long item, Color color) {
        colors.put(item, Objects.requireNonNull(color, "A mark's color is null"));
        single.add(item);
    }

    /** Marks an item that is kept in view only if nothing else is to be. */
    public void markAmongMany(long item, Color color) {
        Objects.requireNonNull(color, "A mark's color is null");
        if (!single.contains(item)) {
            colors.put(item, color);
            bulk.add(item);
        }
    }

    /** Adds a pointer, or moves the one of that name. */
    public void point(CharSequence name, long item) {
        pointers.put(Labels.line(Objects.requireNonNull(name, "A pointer's name is null")), item);
    }

    public @Nullable Color color(long item) {
        return colors.isEmpty() ? null : colors.get(item);
    }

    /** Returns the style of an item's text. */
    public Style style(long item, Style unmarked) {
        Color color = color(item);
        return color == null ? unmarked : unmarked.layer(Styles.marked(color));
    }

    /** Returns the style of an item's frame. */
    public Style frameStyle(long item) {
        Color color = color(item);
        return color == null ? Styles.FAINT : Style.NONE.color(color);
    }

    public boolean hasPointers() {
        return !pointers.isEmpty();
    }

    /** Returns the names of the pointers at each item, joined by commas, in the order of the items. */
    public SortedMap<Long, StyledText> pointers() {
        SortedMap<Long, StyledText> names = new TreeMap<>();
        pointers.forEach((name, item) -> names.merge(item, name, (first, next) -> StyledText.of(first, ",", next)));
        return names;
    }

    /** Returns the items to keep in view, the most wanted first: the last mark, the pointers, the other marks. */
    public long[] focus() {
        List<Long> items = new ArrayList<>(single.isEmpty() && pointers.isEmpty() ? bulk : single);
        Collections.reverse(items);
        items.addAll(Math.min(1, items.size()), pointers.values());
        return items.stream().mapToLong(Long::longValue).toArray();
    }
}
