package dev.whirled.diagram.internal.array;

import dev.whirled.diagram.internal.Marks;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.PointerRows;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Window;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What an array diagram shows. Only the marks are ever changed in place. */
public final class ArrayModel {
    public final Items items;
    public final Marks marks;
    /** Null for the indexes. */
    public @Nullable Items headings;
    /** One for each known value. */
    public List<Style> styles = List.of();
    /** Null for cells. */
    public @Nullable Range bars;

    public ArrayModel(Items items, Marks marks) {
        this.items = items;
        this.marks = marks;
    }

    public ArrayModel copy() {
        ArrayModel copy = new ArrayModel(items, marks.copy());
        copy.headings = headings;
        copy.styles = styles;
        copy.bars = bars;
        return copy;
    }

    public Picture draw(Room room) {
        if (items.length() == 0) {
            return Picture.saying("(empty)", room);
        }
        return bars == null ? new CellDrawing(this, room).draw() : new BarDrawing(this, bars, room).draw();
    }

    boolean hasHeadings() {
        return headings == null || headings.length() > 0;
    }

    StyledText heading(int index, int most) {
        return headings == null ? StyledText.of(String.valueOf(index)) : headings.text(index, most);
    }

    Style style(int index) {
        return styles.isEmpty() ? Style.NONE : styles.get(items.nth(index));
    }

    long[] focus() {
        long[] focus = marks.focus();
        return focus.length == 0 && items.count() > 0 ? new long[] {items.index(0)} : focus;
    }

    /** Returns the greatest size among the items that could be in view. */
    int widest(Room room, IntUnaryOperator size) {
        return Window.choose(items.length(), room.width(), 0, i -> items.nth(i) < 0 ? Window.UNKNOWN : 1, focus())
                .stream()
                .filter(part -> !part.isGap())
                .mapToInt(part -> size.applyAsInt(part.index()))
                .reduce(1, Math::max);
    }

    /** Lays out the pointers, given the middle column of each part. */
    PointerRows pointers(List<Window.Part> parts, int[] middles, int width) {
        PointerRows rows = new PointerRows(width, '▲');
        marks.pointers().forEach((index, name) -> {
            if (index < 0 || index >= items.length()) {
                rows.addOutside(name, index);
            }
            for (int i = 0; i < parts.size(); i++) {
                if (parts.get(i).holds(index)) {
                    rows.add(middles[i], parts.get(i).isGap() ? StyledText.of(name, "=" + index) : name);
                }
            }
        });
        return rows;
    }
}
