package dev.whirled.export.internal;

import static dev.whirled.export.internal.Typesetting.CELL_HEIGHT;
import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import dev.whirled.screen.Cell;
import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Appearance;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.Attribute;
import dev.whirled.text.Style;
import dev.whirled.text.internal.style.Extras;
import dev.whirled.text.internal.style.PackedStyle;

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
        Shapes back = new Shapes();
        Shapes front = new Shapes();
        for (int row = top; row < bottom; row++) {
            for (int column = 0; column < screen.width(); column++) {
                Cell cell = shown.cell(column, row);
                String background = PictureColors.background(cell.style());
                if (!background.equals(PictureColors.BACKGROUND)) {
                    back.area(background, "1", column * CELL_WIDTH, row * CELL_HEIGHT, CELL_WIDTH, CELL_HEIGHT);
                }
                if (!cell.style().has(Attribute.HIDDEN)) {
                    marks(front, cell, column * CELL_WIDTH, row * CELL_HEIGHT);
                }
            }
        }
        screen.cursor()
                .filter(cursor -> cursor.visible() && cursor.row() >= top && cursor.row() < bottom)
                .ifPresent(cursor -> cursor(front, cursor, ScreenAccess.appearanceOf(screen)));
        StringBuilder svg = new StringBuilder();
        back.appendTo(svg);
        front.appendTo(svg);
        return svg.toString();
    }

    private static void marks(Shapes shapes, Cell cell, int x, int y) {
        Style style = cell.style();
        if (TextRun.kind(cell) == TextRun.Kind.SHAPES) {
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
    private static void cursor(Shapes shapes, Cursor cursor, Appearance appearance) {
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
