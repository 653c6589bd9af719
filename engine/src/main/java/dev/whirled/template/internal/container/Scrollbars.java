package dev.whirled.template.internal.container;

import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.Align;
import dev.whirled.text.internal.Aligning;

/** Draws a box's scrollbars, to half a cell. */
final class Scrollbars {
    /** Glyphs for neither half of a cell, the first, the second, and both. */
    private static final String HORIZONTAL = " ▖▗▄";

    private static final String VERTICAL = " ▝▗▐";

    /** A handle's start and end, in half cells. */
    private record Handle(long start, long end) {
        static Handle of(Track track, Align align) {
            long view = track.view();
            long total = view - track.content + track.extent;
            if (view >= total) {
                return new Handle(0, 0);
            }
            long first = -(long) track.shift - Aligning.offset(align, track.content - track.extent);
            long length = Math.max(1, halves(view * view, total));
            long start = Math.max(0, Math.min(2 * view - length, halves(first * view, total)));
            return new Handle(start, start + length);
        }

        private static long halves(long numerator, long denominator) {
            return Math.floorDiv(4 * numerator + denominator, 2 * denominator);
        }

        char glyph(String glyphs, long cell) {
            return glyphs.charAt((covers(2 * cell) ? 1 : 0) + (covers(2 * cell + 1) ? 2 : 0));
        }

        private boolean covers(long half) {
            return half >= start && half < end;
        }
    }

    private Scrollbars() {}

    static void paint(Painter painter, ContainerNode box, int boxLeft, int boxTop, long style) {
        int left = boxLeft + box.across.borderBefore;
        int top = boxTop + box.down.borderBefore;
        int right = left + box.across.view();
        int bottom = top + box.down.view();
        if (box.geometry.horizontalBar) {
            Handle handle = Handle.of(box.across, box.geometry.align);
            for (int x = Math.max(left, painter.left); x < Math.min(right, painter.right); x++) {
                painter.fill(x, bottom, 1, 1, handle.glyph(HORIZONTAL, x - left), style);
            }
        }
        if (box.geometry.verticalBar) {
            Handle handle = Handle.of(box.down, box.geometry.alignDown());
            for (int y = Math.max(top, painter.top); y < Math.min(bottom, painter.bottom); y++) {
                painter.fill(right, y, 1, 1, handle.glyph(VERTICAL, y - top), style);
            }
        }
    }
}
