package dev.whirled.diagram.internal;

import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;

/** The styles that all diagrams use. */
public final class Styles {
    /** Of lines, frames, headings and notices. */
    public static final Style FAINT = Style.NONE.with(Attribute.DIM);

    public static final Style POINTER = Style.NONE.color(Color.CYAN).bold();
    public static final Style BAR = Style.NONE.color(Color.BLUE);
    public static final Style NOTE = Style.NONE.color(Color.CYAN);
    /** Of a reference to a node that is drawn elsewhere. */
    public static final Style REFERENCE = Style.NONE.color(Color.MAGENTA);

    public static final Color MARK = Color.YELLOW;

    private static final int DARK = 80;

    private Styles() {}

    /** Returns text on a patch of colour. It is inverse video, so that it shows on a terminal without colours too. */
    public static Style marked(Color color) {
        int rgb = color.rgb();
        Style inverse = Style.NONE.color(color).with(Attribute.INVERSE);
        int light = (30 * (rgb >> 16 & 255) + 59 * (rgb >> 8 & 255) + 11 * (rgb & 255)) / 100;
        return rgb < 0 ? inverse : inverse.background(light < DARK ? Color.BRIGHT_WHITE : Color.BLACK);
    }
}
