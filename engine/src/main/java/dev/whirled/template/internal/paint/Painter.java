package dev.whirled.template.internal.paint;

import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.RowWriter;
import dev.whirled.template.BorderStyle;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.Extras;
import org.jspecify.annotations.Nullable;

/** Paints inside a clipping rectangle, and carries what containers hand down besides their style. */
public final class Painter {
    public final PackedTheme theme;
    public int left;
    public int top;
    public int right;
    public int bottom;
    public int borderColor;
    public BorderStyle borderStyle;
    /** The link and underline colour that text inherits. */
    public @Nullable Extras extras;

    private final Cells cells;
    private final RowWriter writer;
    private final boolean overlaps;
    /** The style of the blanks that the enclosing container has left here. */
    private long backdrop;

    public Painter(Cells cells, PackedTheme theme, boolean overlaps) {
        this.cells = cells;
        writer = new RowWriter(cells.row(0), 0, 0);
        this.theme = theme;
        this.overlaps = overlaps;
        right = cells.width();
        bottom = cells.height();
        borderColor = theme.borderCode();
        borderStyle = theme.borderStyle();
    }

    public Painter copy() {
        Painter copy = new Painter(cells, theme, overlaps);
        copy.clipTo(this, 0, 0, right, bottom);
        copy.borderColor = borderColor;
        copy.borderStyle = borderStyle;
        copy.extras = extras;
        copy.backdrop = backdrop;
        return copy;
    }

    /** Fills a container's background, unless it is there already, and returns the painter for its inside. */
    public Painter enter(int x, int y, int width, int height, long background) {
        if (overlaps || background != backdrop) {
            fill(x, y, width, height, Row.BLANK, background);
        }
        Painter inner = copy();
        inner.backdrop = background;
        return inner;
    }

    /** Clips to the part of a rectangle that another painter shows. */
    public void clipTo(Painter outer, int x, int y, int width, int height) {
        left = Math.max(outer.left, x);
        top = Math.max(outer.top, y);
        right = Math.min(outer.right, x + width);
        bottom = Math.min(outer.bottom, y + height);
    }

    public boolean shows(int x, int y, int width, int height) {
        return Math.max(x, left) < Math.min(x + width, right) && Math.max(y, top) < Math.min(y + height, bottom);
    }

    /** Fills a rectangle with a character that is one column wide. */
    public void fill(int x, int y, int width, int height, int character, long style) {
        int from = Math.max(x, left);
        int to = Math.min(x + width, right);
        for (int row = Math.max(y, top); from < to && row < Math.min(y + height, bottom); row++) {
            cells.row(row).repeat(from, to, character, style);
        }
    }

    /** Returns a row that is in view, for a caller that keeps to the clipping rectangle itself. */
    public Row cells(int y) {
        return cells.row(y);
    }

    /** Returns a writer for what shows of a row that is in view, up to column {@code limit}. */
    public RowWriter row(int y, int limit) {
        return writer.at(cells.row(y), left, Math.min(right, limit));
    }

    /** Writes one line over a base style, stopping before column {@code limit}. */
    public void line(int x, int y, StyledText line, long style, int limit) {
        if (y >= top && y < bottom) {
            row(y, limit).styled(x, line, 0, line.length(), style, extras);
        }
    }
}
