package dev.whirled.template;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.text.Insets;
import dev.whirled.text.Printable;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Measure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bordered list that highlights its active item and scrolls to keep it in view. Drawing it costs only the items shown,
 * so keep a long list and move its active item rather than building it anew for each frame.
 */
public final class ItemList extends StyledElement<ItemList> {
    /** How far along the viewport the active item is kept. */
    private static final double ACTIVE_PLACE = 0.667;

    /** The room for an item that adapts to its room. */
    private static final int ITEM_WIDTH = 80;

    private final Items items;
    private Flow flow = Flow.T2B;
    private int active = UNSET;
    private int viewport = UNSET;
    private @Nullable CharSequence separator;

    /** The items, measured once: {@code columnsBefore} has a last entry for all of them. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Items(CharSequence[] texts, long[] columnsBefore, int widest) {}

    ItemList(Iterable<?> given) {
        List<CharSequence> texts = new ArrayList<>();
        for (Object item : checkPresent("the items", given)) {
            Layout.checkCount(texts.size());
            texts.add(firstLine(item));
        }
        long[] columnsBefore = new long[texts.size() + 1];
        int widest = 0;
        for (int i = 0; i < texts.size(); i++) {
            int width = widthOf(texts.get(i));
            columnsBefore[i + 1] = columnsBefore[i] + width;
            widest = Math.max(widest, width);
        }
        items = new Items(texts.toArray(new CharSequence[0]), columnsBefore, widest);
    }

    private ItemList(Items items) {
        this.items = items;
    }

    /** Highlights the item at an index, counted from 0. */
    public ItemList active(int index) {
        if (index < 0 || index >= count()) {
            throw invalid("active must be " + (count() == 0 ? "left out of an empty list" : "0 to " + (count() - 1))
                    + ", was " + index);
        }
        active = index;
        return this;
    }

    /** Sets the direction: {@link Flow#T2B}, the default, or {@link Flow#L2R}. */
    public ItemList flow(Flow flow) {
        if (checkPresent("flow", flow) == Flow.R2L || flow == Flow.B2T) {
            throw invalid("flow must be T2B or L2R, was " + flow);
        }
        this.flow = flow;
        return this;
    }

    /** Sets how many rows (or columns, from left to right) are in view. By default all are. */
    public ItemList viewport(int size) {
        viewport = checkSize("viewport", size, 1);
        return this;
    }

    /** Puts a text between every two items. */
    public ItemList separator(CharSequence separator) {
        this.separator = firstLine(checkPresent("separator", separator));
        return this;
    }

    @Override
    String kind() {
        return "list";
    }

    @Override
    Node layOut(Layout layout, int availableWidth, int availableHeight) {
        int separatorWidth = separator == null || count() < 2 ? 0 : widthOf(separator);
        int gap = separator == null ? 0 : flow == Flow.L2R ? separatorWidth : 1;
        int total =
                count() == 0 ? 0 : checkSize("the length of all items", Node.saturate(start(count(), gap) - gap), 0);
        int view = viewport == UNSET ? total : viewport;
        int shift = view < total ? shift(gap, view, total) : 0;

        int first = 0;
        for (int step = Integer.highestOneBit(count()); step > 0; step /= 2) {
            first += first + step < count() && start(first + step, gap) <= shift ? step : 0;
        }
        int skipped = (int) start(first, gap);
        Box shown = new Box(shownFrom(first, gap, shift + view)).flow(flow);
        Box window = shareStyleWith(new Box(shown)).border();
        if (flow == Flow.L2R) {
            shown.margin(new Insets(0, 0, 0, skipped)).width(total - skipped);
            window.width(view).contentStart(-shift, 0);
        } else {
            shown.margin(new Insets(skipped, 0, 0, 0)).height(total - skipped);
            window.height(view).width(Math.max(items.widest, separatorWidth)).contentStart(0, -shift);
        }
        if (view < total) {
            window.scrollbar(flow == Flow.L2R ? Axis.HORIZONTAL : Axis.VERTICAL);
        }
        return layout.measure(window, availableWidth, availableHeight);
    }

    @Override
    Element duplicate(int depth) {
        ItemList copy = shareStyleWith(new ItemList(items));
        copy.flow = flow;
        copy.active = active;
        copy.viewport = viewport;
        copy.separator = separator;
        return copy;
    }

    @Override
    void describeSettings(Settings settings) {
        settings.add("items", count(), null);
        super.describeSettings(settings);
        settings.add("flow", flow, Flow.T2B);
        settings.add("active", active, UNSET);
        settings.add("viewport", viewport, UNSET);
        settings.quote("separator", separator);
    }

    private int count() {
        return items.texts.length;
    }

    private long start(int index, int gap) {
        return (flow == Flow.L2R ? items.columnsBefore[index] : index) + (long) index * gap;
    }

    private int shift(int gap, int view, int total) {
        int index = Math.max(0, active);
        long size = start(index + 1, 0) - start(index, 0);
        long wanted = Math.round(start(index, gap) - (view - size) * ACTIVE_PLACE);
        return (int) Math.max(0, Math.min(total - view, wanted));
    }

    private List<Text> shownFrom(int first, int gap, int end) {
        List<Text> shown = new ArrayList<>();
        for (int i = first; i < count() && start(i, gap) < end; i++) {
            Text item = new Text(items.texts[i]);
            shown.add(i == active ? item.highlight() : item);
            if (separator != null && i + 1 < count()) {
                shown.add(new Text(separator));
            }
        }
        return shown;
    }

    private static CharSequence firstLine(@Nullable Object item) {
        CharSequence text = item instanceof Printable printable
                ? printable.toText(ITEM_WIDTH)
                : item instanceof CharSequence given ? given : String.valueOf(item);
        return text instanceof String line && Measure.line(line) >= 0
                ? text
                : StyledText.of(text).lines().get(0);
    }

    private static int widthOf(CharSequence text) {
        return StyledText.of(text).width();
    }
}
