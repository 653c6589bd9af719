package dev.whirled.export.internal;

import static dev.whirled.export.internal.Typesetting.BASELINE;
import static dev.whirled.export.internal.Typesetting.CELL_HEIGHT;
import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import dev.whirled.screen.Cell;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.Attribute;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;

/** Draws rows of a screen as SVG elements. */
public final class SvgRows {

    private SvgRows() {}

    /** Returns the start tag of a picture of so many cells, and its ground. */
    public static String open(int columns, int rows) {
        int width = columns * CELL_WIDTH;
        int height = rows * CELL_HEIGHT;
        String size = "width=\"" + width + "\" height=\"" + height + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + width + " " + height + "\" " + size
                + " font-family=\"" + Typesetting.FONT + "\" font-size=\"" + Typesetting.FONT_SIZE + "\" fill=\""
                + PictureColors.TEXT
                + "\" style=\"display:block;direction:ltr;font-variant-ligatures:none\"><rect " + size + " fill=\""
                + PictureColors.BACKGROUND + "\"/>";
    }

    /** Returns all that the rows from {@code top} up to {@code bottom} show. */
    public static String draw(Screen screen, int top, int bottom) {
        StringBuilder svg = new StringBuilder(shapes(screen, top, bottom));
        Screen shown = ScreenAccess.asShown(screen);
        for (int row = top; row < bottom; row++) {
            for (TextRun run : TextRun.of(shown, row)) {
                if (run.kind() != TextRun.Kind.SHAPES) {
                    text(svg, run, row);
                }
            }
            links(svg, ScreenAccess.cellsOf(screen).row(row), row);
        }
        return svg.toString();
    }

    /** Returns all but the text: backgrounds, boxes, blocks, underlines and the cursor. */
    public static String shapes(Screen screen, int top, int bottom) {
        Screen shown = ScreenAccess.asShown(screen);
        SvgShapes back = new SvgShapes();
        SvgShapes front = new SvgShapes();
        for (int row = top; row < bottom; row++) {
            for (int column = 0; column < screen.width(); column++) {
                Cell cell = shown.cell(column, row);
                String background = PictureColors.background(cell.style());
                if (!background.equals(PictureColors.BACKGROUND)) {
                    back.area(background, "1", column * CELL_WIDTH, row * CELL_HEIGHT, CELL_WIDTH, CELL_HEIGHT);
                }
                if (!cell.style().has(Attribute.HIDDEN)) {
                    CellShapes.draw(front, cell, column * CELL_WIDTH, row * CELL_HEIGHT);
                }
            }
        }
        screen.cursor()
                .filter(cursor -> cursor.visible() && cursor.row() >= top && cursor.row() < bottom)
                .ifPresent(cursor -> CellShapes.cursor(front, cursor, ScreenAccess.appearanceOf(screen)));
        StringBuilder svg = new StringBuilder();
        back.appendTo(svg);
        front.appendTo(svg);
        return svg.toString();
    }

    /** Lays an unseen area to click over each link, blanks and shapes included. */
    private static void links(StringBuilder svg, Row row, int y) {
        for (int from = 0, to; row.mayHaveExtras() && from < row.length(); from = to) {
            to = from + 1;
            while (to < row.length() && Extras.link(row.extras(to)).equals(Extras.link(row.extras(from)))) {
                to++;
            }
            String href = Links.href(PackedStyle.unpack(0, row.extras(from))).orElse(null);
            if (href != null) {
                svg.append("<a href=\"" + href + "\" rel=\"noreferrer\"><rect x=\"" + from * CELL_WIDTH + "\" y=\""
                        + y * CELL_HEIGHT + "\" width=\"" + (to - from) * CELL_WIDTH + "\" height=\"" + CELL_HEIGHT
                        + "\" opacity=\"0\"/></a>");
            }
        }
    }

    private static void text(StringBuilder svg, TextRun run, int row) {
        int x = run.column() * CELL_WIDTH;
        int width = run.width() * CELL_WIDTH;
        boolean centred = run.kind() == TextRun.Kind.SINGLE;
        String color = PictureColors.color(run.style());
        svg.append("<text x=\"" + (centred ? x + width / 2 : x) + "\" y=\"" + (row * CELL_HEIGHT + BASELINE) + "\"")
                .append(centred ? " text-anchor=\"middle\"" : run.width() > 1 ? " textLength=\"" + width + "\"" : "")
                .append(color.equals(PictureColors.TEXT) ? "" : " fill=\"" + color + "\"")
                .append(run.style().has(Attribute.BOLD) ? " font-weight=\"bold\"" : "")
                .append(run.style().has(Attribute.ITALIC) ? " font-style=\"italic\"" : "")
                .append('>')
                .append(Typesetting.escape(run.text()))
                .append("</text>");
    }
}
