package dev.whirled.template.internal.container;

import dev.whirled.template.Corner;
import dev.whirled.template.Junction;
import dev.whirled.template.TitleSlot;
import dev.whirled.template.internal.Junctions;
import dev.whirled.template.internal.Stroke;
import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.PackedStyle;
import org.jspecify.annotations.Nullable;

/** Draws a container's border: its lines, the junctions where they meet, and its corners and titles. */
final class BorderPainter {
    private static final int NO_LINE = -1;

    private final Painter painter;
    private final Border border;
    private final Track across;
    private final Track down;
    private final Stroke stroke;
    private final int left;
    private final int top;
    private final long style;

    /** The corners and titles of the top or the bottom edge. */
    private record Edge(
            @Nullable StyledText leftCorner,
            @Nullable StyledText rightCorner,
            StyledText left,
            StyledText center,
            StyledText right) {
        static Edge of(Border border, boolean top) {
            return new Edge(
                    border.left ? border.corner(top ? Corner.TOP_LEFT : Corner.BOTTOM_LEFT) : StyledText.of(),
                    border.right ? border.corner(top ? Corner.TOP_RIGHT : Corner.BOTTOM_RIGHT) : StyledText.of(),
                    border.title(top ? TitleSlot.TOP_LEFT : TitleSlot.BOTTOM_LEFT),
                    border.title(top ? TitleSlot.TOP_CENTER : TitleSlot.BOTTOM_CENTER),
                    border.title(top ? TitleSlot.TOP_RIGHT : TitleSlot.BOTTOM_RIGHT));
        }

        static int widthOf(@Nullable StyledText corner) {
            return corner == null ? 1 : corner.width();
        }

        int width() {
            return widthOf(leftCorner) + left.width() + center.width() + right.width() + widthOf(rightCorner);
        }
    }

    BorderPainter(Painter painter, ContainerNode node, int left, int top, long backdrop) {
        this.painter = painter;
        this.left = left;
        this.top = top;
        border = node.border;
        across = node.across;
        down = node.down;
        stroke = Stroke.of(painter.borderStyle);
        long colored = PackedStyle.withForeground(backdrop, painter.borderColor);
        style = border.background == null
                ? colored
                : PackedStyle.withBackground(colored, PackedStyle.code(border.background));
    }

    /** Returns the width that a border needs for its corners and titles. */
    static int leastWidth(Border border) {
        if (!border.isDecorated()) {
            return 0;
        }
        return Math.max(
                border.top ? Edge.of(border, true).width() : 0,
                border.bottom ? Edge.of(border, false).width() : 0);
    }

    void paint() {
        int firstColumn = firstLine(across, painter.left - left);
        int lastColumn = lastLine(across, painter.right - left);
        for (int column = firstColumn; column <= lastColumn; column++) {
            int x = offset(across, column);
            if (x != NO_LINE) {
                painter.fill(left + x, top, 1, down.size(), stroke.vertical(), style);
            }
        }
        for (int row = firstLine(down, painter.top - top); row <= lastLine(down, painter.bottom - top); row++) {
            int y = offset(down, row);
            if (y != NO_LINE) {
                paintRule(row, top + y, firstColumn, lastColumn);
            }
        }
    }

    private void paintRule(int row, int y, int firstColumn, int lastColumn) {
        painter.fill(left, y, across.size(), 1, stroke.horizontal(), style);
        for (int column = firstColumn; column <= lastColumn; column++) {
            int x = offset(across, column);
            if (x != NO_LINE) {
                char junction =
                        Junctions.of(stroke, stroke, row > 0, row < down.cells, column > 0, column < across.cells);
                painter.fill(left + x, y, 1, 1, junction, style);
                replace(junction(row, column), left + x, y, true);
            }
        }
        if (border.isDecorated() && (row == 0 || row == down.cells)) {
            decorate(Edge.of(border, row == 0), y);
        }
    }

    private @Nullable StyledText junction(int row, int column) {
        boolean atSide = column == 0 || column == across.cells;
        if (row == 0 || row == down.cells) {
            return atSide ? null : border.junction(row == 0 ? Junction.TOP : Junction.BOTTOM);
        }
        return border.junction(!atSide ? Junction.CROSS : column == 0 ? Junction.LEFT : Junction.RIGHT);
    }

    private void decorate(Edge edge, int y) {
        int right = left + across.size();
        replace(edge.leftCorner, left, y, border.left);
        replace(edge.rightCorner, right - 1, y, border.right);
        int start = left + Edge.widthOf(edge.leftCorner);
        int end = right - Edge.widthOf(edge.rightCorner);
        int spare = Math.max(0, across.size() - edge.width());
        painter.line(start, y, edge.left, style, end);
        painter.line(start + edge.left.width() + spare / 2, y, edge.center, style, end);
        painter.line(start + edge.left.width() + spare + edge.center.width(), y, edge.right, style, end);
    }

    private void replace(@Nullable StyledText glyph, int x, int y, boolean sideIsOn) {
        if (glyph != null && sideIsOn) {
            painter.fill(x, y, 1, 1, stroke.horizontal(), style);
            painter.line(x, y, glyph, style, x + 1);
        }
    }

    /** Returns where a line runs: line 0 before the first cell, line {@code cells} after the last. */
    private static int offset(Track track, int line) {
        if (line == 0) {
            return track.borderBefore == 0 ? NO_LINE : 0;
        } else if (line == track.cells) {
            return track.borderAfter == 0 ? NO_LINE : track.size() - 1;
        }
        return track.innerBorder == 0 ? NO_LINE : track.lineBefore(line);
    }

    private static int firstLine(Track track, int visibleFrom) {
        return track.pitch() == 0
                ? 0
                : Math.min(track.cells, Math.max(0, visibleFrom / (track.pitch() + Math.min(1, track.longer)) - 1));
    }

    private static int lastLine(Track track, int visibleTo) {
        return track.pitch() == 0 ? track.cells : Math.min(track.cells, visibleTo / track.pitch() + 1);
    }
}
