package dev.whirled.export.internal;

import static dev.whirled.export.internal.Typesetting.BASELINE;
import static dev.whirled.export.internal.Typesetting.CELL_HEIGHT;
import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.internal.Appearance;
import dev.whirled.text.Attribute;
import dev.whirled.text.Style;
import dev.whirled.text.internal.style.PackedStyle;

/** The parts of a cell that every kind of picture draws as shapes: boxes, blocks, underlines and the cursor. */
public final class CellShapes {
    private CellShapes() {}

    /** Tells whether a cell's character is drawn here, and not by a font. */
    public static boolean isShape(Cell cell) {
        return TextRun.kind(cell) == TextRun.Kind.SHAPES;
    }

    /** Draws what a cell has besides its background and the characters of a font. */
    public static void draw(Shapes shapes, Cell cell, int x, int y) {
        Style style = cell.style();
        if (isShape(cell)) {
            char c = cell.text().charAt(0);
            if (BoxLines.draws(c)) {
                BoxLines.draw(c, x, y, PictureColors.color(style), shapes);
            } else {
                Blocks.draw(c, x, y, PictureColors.color(style), shapes);
            }
        }
        if (style.has(Attribute.UNDERLINE)) {
            underline(shapes, style, x, y + BASELINE + 2);
        }
        if (style.hasOverline()) {
            shapes.line(PictureColors.color(style), x, y, CELL_WIDTH, 1);
        }
        if (style.has(Attribute.STRIKETHROUGH)) {
            shapes.line(PictureColors.color(style), x, y + CELL_HEIGHT / 2, CELL_WIDTH, 1);
        }
    }

    private static void underline(Shapes shapes, Style style, int x, int y) {
        String color = PictureColors.underline(style);
        switch (style.underlineKind()) {
            case DOUBLE -> {
                shapes.line(color, x, y - 1, CELL_WIDTH, 1);
                shapes.line(color, x, y + 1, CELL_WIDTH, 1);
            }
            case CURLY -> shapes.stroke(color, "M" + x + " " + y + ".5q2 -2 4 0t4 0");
            case DOTTED -> {
                for (int dot = 0; dot < CELL_WIDTH; dot += 2) {
                    shapes.line(color, x + dot, y, 1, 1);
                }
            }
            case DASHED -> shapes.line(color, x + 1, y, CELL_WIDTH - 3, 1);
            default -> shapes.line(color, x, y, CELL_WIDTH, 1);
        }
    }

    /** A block is drawn as an outline, so that the character under it can be read. */
    public static void cursor(Shapes shapes, Cursor cursor, Appearance appearance) {
        long style = appearance.cursorColor() == 0
                ? appearance.applyTo(0)
                : PackedStyle.withForeground(0, appearance.cursorColor());
        String color = PictureColors.color(PackedStyle.unpack(style));
        int x = cursor.column() * CELL_WIDTH;
        int y = cursor.row() * CELL_HEIGHT;
        switch (appearance.cursorShape()) {
            case BAR -> shapes.line(color, x, y, 2, CELL_HEIGHT);
            case UNDERLINE -> shapes.line(color, x, y + CELL_HEIGHT - 2, CELL_WIDTH, 2);
            case BLOCK ->
                shapes.stroke(
                        color,
                        "M" + x + ".5 " + y + ".5h" + (CELL_WIDTH - 1) + "v" + (CELL_HEIGHT - 1) + "h"
                                + (1 - CELL_WIDTH) + "z");
        }
    }
}
