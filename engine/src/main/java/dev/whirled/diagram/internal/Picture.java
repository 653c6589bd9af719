package dev.whirled.diagram.internal;

import dev.whirled.screen.internal.Row;
import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;
import java.util.ArrayList;
import java.util.List;

/** What a diagram has drawn: glyphs that are one column wide, and texts over them. What lies outside it is dropped. */
public final class Picture {
    private static final char EMPTY = 0;
    private static final char UNDER_TEXT = 1;
    private static final char BRAILLE = 0x2800;

    public final int width;
    public final int height;
    /** Whether more columns would show more. */
    public boolean wantsWidth;
    /** Whether more rows would show more. */
    public boolean wantsHeight;

    private final char[] glyphs;
    private final long[] styles;
    private final List<PlacedText> texts = new ArrayList<>();

    private record PlacedText(int x, int y, StyledText text, Style style) {}

    public Picture(int width, int height) {
        this.width = width;
        this.height = height;
        glyphs = new char[width * height];
        styles = new long[width * height];
    }

    /** Makes a picture of some size, or as much of it as the room holds. */
    public Picture(int width, int height, Room room) {
        this(Math.min(width, room.width()), Math.min(height, room.height()));
        wantsWidth = width > room.width();
        wantsHeight = height > room.height();
    }

    /** Returns a picture of one faint line, for a diagram that has nothing to draw. */
    public static Picture saying(String words, Room room) {
        Picture picture = new Picture(words.length(), 1, room);
        picture.text(0, 0, words, Styles.FAINT);
        return picture;
    }

    public void put(int x, int y, char glyph, Style style) {
        if (x >= 0 && y >= 0 && x < width && y < height) {
            glyphs[y * width + x] = glyph;
            styles[y * width + x] = PackedStyle.pack(style);
        }
    }

    /** Adds dots to a cell that is in the picture. They replace any other glyph, and all take the packed style. */
    public void addBraille(int x, int y, int dots, long style) {
        int cell = y * width + x;
        glyphs[cell] = (char) (((glyphs[cell] & 0xff00) == BRAILLE ? glyphs[cell] : BRAILLE) | dots);
        styles[cell] = style;
    }

    public void repeat(int x, int y, int count, char glyph, Style style) {
        for (int column = Math.max(0, x); column < Math.min(width, x + count); column++) {
            put(column, y, glyph, style);
        }
    }

    /** Writes one line. Its own styles lie over the given one. */
    public void text(int x, int y, CharSequence line, Style style) {
        StyledText text = StyledText.of(line);
        if (y >= 0 && y < height) {
            texts.add(new PlacedText(x, y, text, style));
            repeat(x, y, text.width(), UNDER_TEXT, style);
        }
    }

    /** Draws the outline of a rectangle with round corners. */
    public void frame(int x, int y, int columns, int rows, Style style) {
        int right = x + columns - 1;
        int bottom = y + rows - 1;
        repeat(x, y, columns, '─', style);
        repeat(x, bottom, columns, '─', style);
        for (int row = y + 1; row < bottom; row++) {
            put(x, row, '│', style);
            put(right, row, '│', style);
        }
        put(x, y, '╭', style);
        put(right, y, '╮', style);
        put(x, bottom, '╰', style);
        put(right, bottom, '╯', style);
    }

    /** Tells whether nothing is drawn on some columns of a row. Those outside the picture count as free. */
    public boolean isFree(int x, int y, int count) {
        for (int column = Math.max(0, x); y >= 0 && y < height && column < Math.min(width, x + count); column++) {
            if (glyphs[y * width + column] != EMPTY) {
                return false;
            }
        }
        return true;
    }

    void paint(Painter painter, int left, int top, long inherited) {
        int from = Math.max(0, painter.left - left);
        int to = Math.min(width, painter.right - left);
        for (int y = Math.max(0, painter.top - top); y < Math.min(height, painter.bottom - top); y++) {
            Row row = painter.cells(top + y);
            for (int x = from; x < to; x++) {
                char glyph = glyphs[y * width + x];
                if (glyph > UNDER_TEXT) {
                    row.put(left + x, glyph, 1, PackedStyle.layer(inherited, styles[y * width + x]));
                }
            }
        }
        Painter inside = painter.copy();
        inside.clipTo(painter, left, top, width, height);
        for (PlacedText placed : texts) {
            inside.extras = Extras.layer(painter.extras, PackedStyle.extras(placed.style));
            long style = PackedStyle.layer(inherited, PackedStyle.pack(placed.style));
            inside.line(left + placed.x, top + placed.y, placed.text, style, left + width);
        }
    }
}
