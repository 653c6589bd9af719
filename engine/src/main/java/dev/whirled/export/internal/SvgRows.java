package dev.whirled.export.internal;

import static dev.whirled.export.internal.Typesetting.CELL_HEIGHT;
import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.text.Attribute;
import dev.whirled.text.Style;

/** Draws rows of a screen as SVG elements. */
public final class SvgRows {
    private static final int BASELINE = 12;

    private SvgRows() {}

    /** Returns the start tag of a picture of so many cells, and its ground. */
    public static String open(int columns, int rows) {
        int width = columns * CELL_WIDTH;
        int height = rows * CELL_HEIGHT;
        String size = "width=\"" + width + "\" height=\"" + height + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + width + " " + height + "\" " + size
                + " font-family=\"" + Typesetting.FONT + "\" font-size=\"" + Typesetting.FONT_SIZE + "\" fill=\""
                + Ink.TEXT
                + "\" style=\"display:block;direction:ltr;font-variant-ligatures:none\"><rect " + size + " fill=\""
                + Ink.PAPER + "\"/>";
    }

    /** Returns all that the rows from {@code top} up to {@code bottom} show. */
    public static String draw(Screen screen, int top, int bottom) {
        StringBuilder svg = new StringBuilder(shapes(screen, top, bottom));
        for (int row = top; row < bottom; row++) {
            for (Run run : Run.of(screen, row)) {
                if (run.kind() != Run.Kind.SHAPES) {
                    text(svg, run, row);
                }
            }
        }
        return svg.toString();
    }

    /** Returns all but the text: backgrounds, boxes, blocks, underlines and the cursor. */
    public static String shapes(Screen screen, int top, int bottom) {
        Shapes back = new Shapes();
        Shapes front = new Shapes();
        for (int row = top; row < bottom; row++) {
            for (int column = 0; column < screen.width(); column++) {
                Cell cell = screen.cell(column, row);
                String background = Ink.background(cell.style());
                if (!background.equals(Ink.PAPER)) {
                    back.area(background, "1", column * CELL_WIDTH, row * CELL_HEIGHT, CELL_WIDTH, CELL_HEIGHT);
                }
                if (!cell.style().has(Attribute.HIDDEN)) {
                    marks(front, cell, column * CELL_WIDTH, row * CELL_HEIGHT);
                }
            }
        }
        screen.cursor()
                .filter(cursor -> cursor.visible() && cursor.row() >= top && cursor.row() < bottom)
                .ifPresent(cursor -> front.stroke(Ink.TEXT, outline(cursor)));
        StringBuilder svg = new StringBuilder();
        back.appendTo(svg);
        front.appendTo(svg);
        return svg.toString();
    }

    private static void marks(Shapes shapes, Cell cell, int x, int y) {
        Style style = cell.style();
        if (Run.kind(cell) == Run.Kind.SHAPES) {
            char c = cell.text().charAt(0);
            if (BoxLines.draws(c)) {
                BoxLines.draw(c, x, y, Ink.color(style), shapes);
            } else {
                Blocks.draw(c, x, y, Ink.color(style), shapes);
            }
        }
        if (style.has(Attribute.UNDERLINE)) {
            shapes.line(Ink.color(style), x, y + BASELINE + 2, CELL_WIDTH, 1);
        }
        if (style.has(Attribute.STRIKETHROUGH)) {
            shapes.line(Ink.color(style), x, y + CELL_HEIGHT / 2, CELL_WIDTH, 1);
        }
    }

    private static String outline(Cursor cursor) {
        return "M" + cursor.column() * CELL_WIDTH + ".5 " + cursor.row() * CELL_HEIGHT + ".5h" + (CELL_WIDTH - 1) + "v"
                + (CELL_HEIGHT - 1) + "h" + (1 - CELL_WIDTH) + "z";
    }

    private static void text(StringBuilder svg, Run run, int row) {
        int x = run.column() * CELL_WIDTH;
        int width = run.width() * CELL_WIDTH;
        boolean centred = run.kind() == Run.Kind.SINGLE;
        String color = Ink.color(run.style());
        svg.append("<text x=\"" + (centred ? x + width / 2 : x) + "\" y=\"" + (row * CELL_HEIGHT + BASELINE) + "\"")
                .append(centred ? " text-anchor=\"middle\"" : run.width() > 1 ? " textLength=\"" + width + "\"" : "")
                .append(color.equals(Ink.TEXT) ? "" : " fill=\"" + color + "\"")
                .append(run.style().has(Attribute.BOLD) ? " font-weight=\"bold\"" : "")
                .append(run.style().has(Attribute.ITALIC) ? " font-style=\"italic\"" : "")
                .append('>')
                .append(Typesetting.escape(run.text()))
                .append("</text>");
    }
}
