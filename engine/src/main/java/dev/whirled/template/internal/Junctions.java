package dev.whirled.template.internal;

/** The glyph for each place where a horizontal and a vertical line meet. */
public final class Junctions {
    private Junctions() {}

    /** Returns the glyph with arms in the given directions: at least one vertical and one horizontal. */
    public static char of(Stroke horizontal, Stroke vertical, boolean up, boolean down, boolean left, boolean right) {
        int row = !up ? 0 : down ? 1 : 2;
        int column = !left ? 0 : right ? 1 : 2;
        return grid(horizontal, vertical).charAt(3 * row + column);
    }

    /** Unicode cannot join double to heavy lines, so those junctions are heavy. */
    private static String grid(Stroke horizontal, Stroke vertical) {
        boolean thinHorizontal = horizontal == Stroke.LIGHT || horizontal == Stroke.ROUND;
        boolean thinVertical = vertical == Stroke.LIGHT || vertical == Stroke.ROUND;
        if (horizontal == Stroke.ASCII || vertical == Stroke.ASCII) {
            return "+++++++++";
        } else if (thinHorizontal && thinVertical) {
            return horizontal == Stroke.ROUND || vertical == Stroke.ROUND ? "╭┬╮├┼┤╰┴╯" : "┌┬┐├┼┤└┴┘";
        } else if (thinHorizontal) {
            return vertical == Stroke.HEAVY ? "┎┰┒┠╂┨┖┸┚" : "╓╥╖╟╫╢╙╨╜";
        } else if (thinVertical) {
            return horizontal == Stroke.HEAVY ? "┍┯┑┝┿┥┕┷┙" : "╒╤╕╞╪╡╘╧╛";
        }
        return horizontal == Stroke.DOUBLE && vertical == Stroke.DOUBLE ? "╔╦╗╠╬╣╚╩╝" : "┏┳┓┣╋┫┗┻┛";
    }
}
