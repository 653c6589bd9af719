package dev.whirled.template.internal.container;

import dev.whirled.template.Sizing;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.text.Align;
import dev.whirled.text.internal.Aligning;
import org.jspecify.annotations.Nullable;

/**
 * A container's measures along one axis. From its start: margin, border, then cells with inner borders between them,
 * then border and margin. A cell is padding, content, padding and gutter. A box has one cell.
 */
final class Track {
    int cells = 1;
    int marginBefore;
    int marginAfter;
    int borderBefore;
    int borderAfter;
    int innerBorder;
    int paddingBefore;
    int paddingAfter;
    int gutter;
    /** The room between two cells, besides the inner border. */
    int gap;
    /** The room for the children in one cell; unset until it is known. */
    int content = Layout.UNSET;
    /** How many of the cells, from the first on, have one more than that, so that a flexible size is met exactly. */
    int longer;
    /** The room that the children take. */
    int extent;
    /** How far the content start moves the children. */
    int shift;

    /** Fixes the content size from the settings, if they do, given the room that the container was offered. */
    void request(int size, Sizing sizing, SizeRequest claim, int available) {
        if (claim.isExactIn(available)) {
            stretchTo(available);
        } else if (size == Layout.UNSET || sizing == Sizing.CONTENT) {
            content = size;
        } else {
            stretchTo(size + marginBefore + marginAfter);
        }
    }

    /** Makes the whole, margin included, as long as given. Padding that does not fit is dropped. */
    void stretchTo(int outerSize) {
        longer = 0;
        if (spare(outerSize) < 0) {
            paddingBefore = 0;
            paddingAfter = 0;
        }
        long spare = Math.max(0, spare(outerSize));
        content = (int) (spare / cells);
        longer = (int) (spare % cells);
    }

    boolean isFixed() {
        return content != Layout.UNSET;
    }

    /** Returns the content size that a cell's children can count on when the whole has {@code available} room. */
    int room(int cell, int available) {
        if (isFixed()) {
            return content(cell);
        }
        return available == Layout.UNBOUNDED ? available : (int) Math.max(0, spare(available) / cells);
    }

    /**
     * Settles the content size once the children are measured. It grows until the border is {@code least} long, as far as
     * the claim allows.
     */
    void settle(long childrenExtent, int least, SizeRequest claim, int available, Geometry.@Nullable Start start) {
        extent = Node.saturate(childrenExtent);
        content = isFixed() ? content : extent;
        long missing = least - sizeWith(content);
        content += missing > 0 ? (int) ((missing + cells - 1) / cells) : 0;
        int wanted = claim.settle(outerSize(), available);
        if (wanted != outerSize()) {
            stretchTo(wanted);
        }
        shift = Geometry.Start.shift(start, content - extent);
    }

    int content(int cell) {
        return cell < longer ? content + 1 : content;
    }

    /** Returns the size with the border but without the margin. */
    int size() {
        return Node.saturate(sizeWith(content));
    }

    int outerSize() {
        return Node.saturate(sizeWith(content) + marginBefore + marginAfter);
    }

    /** Returns what the outer size would be with another content size, and a border that is at least so long. */
    int outerSizeWith(int contentSize, int least) {
        return Node.saturate(Math.max(least, sizeWith(contentSize)) + marginBefore + marginAfter);
    }

    /** Returns the distance from one cell to the next, unless it is one of the longer. */
    int pitch() {
        return view() + gutter + innerBorder + gap;
    }

    /** Returns the size of a cell without its gutter. */
    int view() {
        return paddingBefore + content + paddingAfter;
    }

    /** Returns where a cell's content starts, from the outer edge of the margin. */
    int contentStart(int cell) {
        return Node.saturate(marginBefore + cellStart(cell) + paddingBefore);
    }

    /** Returns where the inner border before a cell runs, from the outer edge of the border. */
    int lineBefore(int cell) {
        return Node.saturate(cellStart(cell) - 1 - (gap + 1) / 2);
    }

    /** Returns how far into a cell's content a child goes that is placed there alone, and leaves some room free. */
    int offsetAlone(int free, Align align) {
        return shift + Aligning.offset(align, free);
    }

    private long cellStart(int cell) {
        return borderBefore + (long) cell * pitch() + Math.min(cell, longer);
    }

    private long spare(int outerSize) {
        return outerSize - sizeWith(0) - marginBefore - marginAfter;
    }

    private long sizeWith(int contentSize) {
        long cell = (long) paddingBefore + contentSize + paddingAfter + gutter;
        return borderBefore + cells * cell + longer + (cells - 1L) * (innerBorder + gap) + borderAfter;
    }
}
