package dev.whirled.template;

import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.container.Border;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bordered list of one-line items that highlights its active item and scrolls to keep it in view. Drawing it costs only the items shown,
 * so keep a long list and move its active item rather than building it anew for each frame.
 *
 * <pre>{@code
 * list(List.of("Alderman", "Meteor", "Onward")).active(2).viewport(2)
 * }</pre>
 */
public final class ItemList extends StyledElement<ItemList> {
    /** How far along the viewport the active item is kept. */
    private static final double ACTIVE_PLACE = 0.667;

    private final ListItems items;
    private Flow flow = Flow.T2B;
    private int active = UNSET;
    private int viewport = UNSET;
    private @Nullable StyledText separator;
    private SizeRequests claims = SizeRequests.NONE;
    private Border border = new Border();

    ItemList(Iterable<?> given) {
        items = new ListItems(checkPresent("the items", given));
        borderSides(Side.values());
    }

    private ItemList(ListItems items) {
        this.items = items;
    }

    /** Highlights the item at an index, counted from 0. An empty list takes 0, and highlights nothing. */
    public ItemList active(int index) {
        int last = Math.max(0, items.count() - 1);
        if (index < 0 || index > last) {
            throw invalid(
                    "active must be 0" + (items.count() == 0 ? " in an empty list" : " to " + last) + ", was " + index);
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
        this.separator = ListItems.firstLine(checkPresent("separator", separator));
        return this;
    }

    /** Sets a width that follows the parent's room. Longer items are shortened, and the highlight fills its row. */
    public ItemList width(Length width) {
        claims = claims.withAcross(claim("width", width));
        return this;
    }

    /** Sets a height that follows the parent's room. */
    public ItemList height(Length height) {
        claims = claims.withDown(claim("height", height));
        return this;
    }

    /** Makes both the width and the height {@linkplain Length#grow() grow}. */
    public ItemList fill() {
        return width(Length.grow()).height(Length.grow());
    }

    /** Sets the style of the border. */
    public ItemList borderStyle(BorderStyle style) {
        border.style = checkPresent("borderStyle", style);
        return this;
    }

    /** Draws the border on these sides only, and not at all if none is given. */
    public ItemList borderSides(Side... sides) {
        border.setSides(checkSides(sides));
        return this;
    }

    /** Sets the colour of the border and the scrollbar. */
    public ItemList borderColor(Color color) {
        border.color = checkPresent("borderColor", color);
        return this;
    }

    /** Writes a title on the top or bottom border, where that is drawn. */
    public ItemList title(TitleSlot slot, CharSequence title) {
        border.setTitle(checkPresent("a title's slot", slot), oneLine("a title", title));
        return this;
    }

    @Override
    String kind() {
        return "list";
    }

    @Override
    SizeRequests claims() {
        return claims;
    }

    @Override
    Element limitedTo(int width) {
        ItemList copy = duplicate(0);
        copy.claims = claims.limitedTo(width);
        return copy;
    }

    @Override
    Node layOut(Layout layout, int availableWidth, int availableHeight) {
        boolean horizontal = flow == Flow.L2R;
        int separatorWidth = separator == null || items.count() < 2 ? 0 : separator.width();
        int gap = separator == null ? 0 : horizontal ? separatorWidth : 1;
        int total = items.count() == 0
                ? 0
                : checkSize("the length of all items", Node.saturate(start(items.count(), gap) - gap), 0);
        int own = viewport == UNSET ? total : viewport;
        int view = horizontal
                ? inside(claims.across(), own, border.columns(), availableWidth)
                : inside(claims.down(), own, border.rows(), availableHeight);
        int shift = view < total ? shift(gap, view, total) : 0;
        int around = border.columns() + (view < total ? 1 : 0);
        int widest = Math.max(Math.max(items.widest, separatorWidth), border.leastWidth() - around);
        int rowWidth = horizontal ? UNSET : inside(claims.across(), widest, around, availableWidth);

        int first = 0;
        for (int step = Integer.highestOneBit(items.count()); step > 0; step /= 2) {
            first += first + step < items.count() && start(first + step, gap) <= shift ? step : 0;
        }
        int skipped = (int) start(first, gap);
        Box shown = new Box(shownFrom(first, gap, shift + view, rowWidth)).flow(flow);
        Box window = shareStyleWith(new Box(shown));
        if (horizontal) {
            shown.margin(new Insets(0, 0, 0, skipped)).width(total - skipped);
            window.width(view).contentStart(-shift, 0);
        } else {
            shown.margin(new Insets(skipped, 0, 0, 0)).height(total - skipped);
            window.height(view).width(rowWidth).contentStart(0, -shift);
        }
        if (view < total) {
            window.scrollbar(horizontal ? Axis.HORIZONTAL : Axis.VERTICAL);
        }
        window.border = border;
        window.geometry.claims = claims;
        return window.layOut(layout, availableWidth, availableHeight);
    }

    @Override
    ItemList duplicate(int depth) {
        ItemList copy = shareStyleWith(new ItemList(items));
        copy.flow = flow;
        copy.active = active;
        copy.viewport = viewport;
        copy.separator = separator;
        copy.claims = claims;
        copy.border = border.copy();
        return copy;
    }

    @Override
    void describeSettings(Settings settings) {
        settings.add("items", items.count(), null);
        super.describeSettings(settings);
        settings.add("flow", flow, Flow.T2B);
        settings.add("active", active, UNSET);
        settings.add("viewport", viewport, UNSET);
        settings.quote("separator", separator);
        claims.describe(settings);
        border.describe(settings, false);
    }

    /** Returns the room for the items along one axis, given what they would take and what is drawn around them. */
    private static int inside(SizeRequest claim, int own, int around, int available) {
        return Math.max(0, claim.settle(own + around, available) - around);
    }

    private long start(int index, int gap) {
        return (flow == Flow.L2R ? items.columnsBefore(index) : index) + (long) index * gap;
    }

    private int shift(int gap, int view, int total) {
        int index = Math.max(0, active);
        long size = start(index + 1, 0) - start(index, 0);
        long wanted = Math.round(start(index, gap) - (view - size) * ACTIVE_PLACE);
        return (int) Math.max(0, Math.min(total - view, wanted));
    }

    private List<Element> shownFrom(int first, int gap, int end, int rowWidth) {
        List<Element> shown = new ArrayList<>();
        for (int i = first; i < items.count() && start(i, gap) < end; i++) {
            Text item = new Text(rowWidth == UNSET ? items.text(i) : items.text(i, rowWidth));
            if (i != active) {
                shown.add(item);
            } else if (rowWidth == UNSET || claims.across().equals(SizeRequest.NONE)) {
                shown.add(item.highlight());
            } else {
                shown.add(new Box(item).width(rowWidth).highlight());
            }
            if (separator != null && i + 1 < items.count()) {
                shown.add(new Text(separator));
            }
        }
        return shown;
    }
}
