package dev.whirled.cli.internal.picture;

import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import dev.whirled.export.internal.CellShapes;
import dev.whirled.export.internal.PictureColors;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.Attribute;
import dev.whirled.text.Style;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Draws screens of one size as pixels, in the colours and shapes of the SVG. A cell is twice as high as wide. */
public final class ScreenPixels {
    private static final int MOST_TILES = 4096;
    private static final char FIRST_BRAILLE = '\u2800';
    /** For each bit of a Braille character, twice its dot's row plus its column. */
    private static final int[] DOTS = {0, 2, 4, 1, 3, 5, 6, 7};

    private final Size size;
    private final int cellWidth;
    private final int[] pixels;
    private final Fonts fonts = new Fonts();
    private final Map<Cell, Tile> tiles = new HashMap<>();
    private final Map<Glyph, byte[]> coverages = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    private record Glyph(String text, int columns, boolean bold, boolean italic) {}

    ScreenPixels(Size size, int cellWidth) {
        this.size = size;
        this.cellWidth = cellWidth;
        pixels = new int[width() * height()];
    }

    int width() {
        return size.width() * cellWidth;
    }

    int height() {
        return size.height() * cellWidth * 2;
    }

    /** Returns the characters so far that no font has, which are drawn as empty boxes. */
    Set<String> missing() {
        return missing;
    }

    /** Returns the rows of RGB pixels, in an array that the next call uses again. */
    int[] draw(Screen screen) {
        Screen shown = ScreenAccess.asShown(screen);
        Cursor cursor = screen.cursor().filter(Cursor::visible).orElse(null);
        for (int row = 0; row < size.height(); row++) {
            for (int column = 0, next; column < size.width(); column = next) {
                Cell cell = shown.cell(column, row);
                next = column + Math.max(1, cell.width());
                Tile tile;
                if (cursor != null && cursor.row() == row && cursor.column() >= column && cursor.column() < next) {
                    tile = paint(cell);
                    CellShapes.cursor(
                            tile, new Cursor(cursor.column() - column, 0, true), ScreenAccess.appearanceOf(screen));
                } else {
                    tile = tiles.computeIfAbsent(cell, this::paint);
                }
                tile.copyTo(pixels, width(), column * cellWidth, row * cellWidth * 2);
            }
            if (tiles.size() > MOST_TILES) {
                tiles.clear();
            }
        }
        return pixels;
    }

    private Tile paint(Cell cell) {
        Style style = cell.style();
        int columns = Math.max(1, cell.width());
        Tile tile = new Tile(cellWidth, columns, PictureColors.background(style));
        if (style.has(Attribute.HIDDEN)) {
            return tile;
        }
        String text = cell.text();
        String color = PictureColors.color(style);
        if (text.length() == 1 && (text.charAt(0) & 0xff00) == FIRST_BRAILLE) {
            braille(tile, text.charAt(0), color);
        } else if (!text.isBlank() && !CellShapes.isShape(cell)) {
            Glyph glyph = new Glyph(text, columns, style.has(Attribute.BOLD), style.has(Attribute.ITALIC));
            tile.paint(color, coverages.computeIfAbsent(glyph, unused -> tile.coverage(region(glyph))));
        }
        for (int column = 0; column < columns; column++) {
            CellShapes.draw(tile, cell, column * CELL_WIDTH, 0);
        }
        return tile;
    }

    /** The dots are evenly spaced across cells too, so that a canvas shows no grid. */
    private static void braille(Tile tile, char character, String color) {
        for (int bit = 0; bit < DOTS.length; bit++) {
            if ((character & (1 << bit)) != 0) {
                tile.line(color, DOTS[bit] % 2 * 4 + 1, DOTS[bit] / 2 * 4 + 1, 2, 2);
            }
        }
    }

    /** Accents are laid over their letter. Several emoji that join to one cannot be drawn. */
    private Tile.Region region(Glyph glyph) {
        List<Outline> outlines = new ArrayList<>();
        for (int character : Normalizer.normalize(glyph.text(), Normalizer.Form.NFC)
                .codePoints()
                .toArray()) {
            if (isInvisible(character)) {
                continue;
            }
            Outline outline = fonts.outline(character, glyph.bold(), glyph.italic(), glyph.columns());
            if (outline == null || (!outlines.isEmpty() && !isMark(character))) {
                missing.add(glyph.text());
                int across = glyph.columns() * CELL_WIDTH - 3;
                return Outline.ofSvg("M1.5 2.5h" + across + "v10h" + -across + "z")::passes;
            }
            outlines.add(outline);
        }
        return (x, y) -> {
            for (Outline outline : outlines) {
                if (outline.encloses(x, y)) {
                    return true;
                }
            }
            return false;
        };
    }

    private static boolean isInvisible(int character) {
        return Character.getType(character) == Character.FORMAT || (character >= 0xfe00 && character <= 0xfe0f);
    }

    private static boolean isMark(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK;
    }
}
