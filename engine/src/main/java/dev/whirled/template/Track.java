package dev.whirled.template;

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
    /** The room for the children in one cell; unset until it is known. */
    int content = Element.UNSET;
    /** The room that the children take. */
    int extent;
    /** How far the content start moves the children. */
    int shift;

    /** Fixes the content size from a width or height setting. */
    void request(int size, Sizing sizing) {
        if (size == Element.UNSET || sizing == Sizing.CONTENT) {
            content = size;
            return;
        }
        int room = size - borderBefore - borderAfter - gutter;
        if (room < paddingBefore + paddingAfter) {
            paddingBefore = 0;
            paddingAfter = 0;
        }
        content = Math.max(0, room - paddingBefore - paddingAfter);
    }

    /** Returns the content size that the children can count on when the whole has {@code available} room. */
    int room(int available) {
        return content != Element.UNSET
                ? content
                : (int) Math.max(0, (available - sizeWith(0) - marginBefore - marginAfter) / cells);
    }

    /** Settles the content size once the children are measured, growing it until the border is {@code least} long. */
    void settle(long childrenExtent, int least, Geometry.@Nullable Start start) {
        extent = Node.saturate(childrenExtent);
        content = content == Element.UNSET ? extent : content;
        long missing = least - sizeWith(content);
        content += missing > 0 ? (int) ((missing + cells - 1) / cells) : 0;
        shift = Geometry.Start.shift(start, content - extent);
    }

    /** Returns the size with the border but without the margin. */
    int size() {
        return Node.saturate(sizeWith(content));
    }

    int outerSize() {
        return Node.saturate(sizeWith(content) + marginBefore + marginAfter);
    }

    /** Returns the distance from one cell to the next. */
    int pitch() {
        return view() + gutter + innerBorder;
    }

    /** Returns the size of a cell without its gutter. */
    int view() {
        return paddingBefore + content + paddingAfter;
    }

    /** Returns where a cell's content starts, from the outer edge of the margin. */
    int contentStart(int cell) {
        return Node.saturate(marginBefore + borderBefore + (long) cell * pitch() + paddingBefore);
    }

    /** Returns where a child goes that is placed alone in a cell. */
    int placeAlone(int cell, int size, Align align) {
        return contentStart(cell) + shift + Aligning.offset(align, content - size);
    }

    private long sizeWith(int contentSize) {
        long cell = (long) paddingBefore + contentSize + paddingAfter + gutter;
        return borderBefore + cells * cell + (cells - 1L) * innerBorder + borderAfter;
    }
}
