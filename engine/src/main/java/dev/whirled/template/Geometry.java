package dev.whirled.template;

import static dev.whirled.template.Element.UNSET;

import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import org.jspecify.annotations.Nullable;

/** A container's settings that decide sizes and places. */
final class Geometry {
    int columns = UNSET;
    Flow flow = Flow.L2R;
    Align align = Align.LEFT;
    VerticalAlign valign = VerticalAlign.TOP;
    int width = UNSET;
    int height = UNSET;
    Sizing sizing = Sizing.CONTENT;
    Insets padding = Insets.NONE;
    Insets margin = Insets.NONE;
    boolean autoMargin;
    int moveX;
    int moveY;

    @Nullable
    Start startX;

    @Nullable
    Start startY;

    boolean horizontalBar;
    boolean verticalBar;

    /** A content start. */
    record Start(Side side, int distance) {
        static int shift(@Nullable Start start, int free) {
            if (start == null) {
                return 0;
            }
            return start.side == Side.LEFT || start.side == Side.TOP ? start.distance : free - start.distance;
        }

        @Override
        public String toString() {
            return side + " " + distance;
        }
    }

    boolean isGrid() {
        return columns != UNSET;
    }

    Geometry copy() {
        Geometry copy = new Geometry();
        copy.columns = columns;
        copy.flow = flow;
        copy.align = align;
        copy.valign = valign;
        copy.width = width;
        copy.height = height;
        copy.sizing = sizing;
        copy.padding = padding;
        copy.margin = margin;
        copy.autoMargin = autoMargin;
        copy.moveX = moveX;
        copy.moveY = moveY;
        copy.startX = startX;
        copy.startY = startY;
        copy.horizontalBar = horizontalBar;
        copy.verticalBar = verticalBar;
        return copy;
    }

    void describe(Settings settings) {
        settings.add("columns", columns, UNSET);
        settings.add("flow", flow, Flow.L2R);
        settings.add("align", align, Align.LEFT);
        settings.add("valign", valign, VerticalAlign.TOP);
        settings.add("width", width, UNSET);
        settings.add("height", height, UNSET);
        settings.add("sizing", sizing, Sizing.CONTENT);
        settings.add("padding", inWords(padding), inWords(Insets.NONE));
        settings.add("margin", inWords(margin), inWords(Insets.NONE));
        settings.flag("autoMargin", autoMargin);
        settings.add("position", moveX + " " + moveY, "0 0");
        settings.add("contentStart", startX, null);
        settings.add("contentStart", startY, null);
        settings.flag("scrollbar HORIZONTAL", horizontalBar);
        settings.flag("scrollbar VERTICAL", verticalBar);
    }

    private static String inWords(Insets insets) {
        return insets.top() + " " + insets.right() + " " + insets.bottom() + " " + insets.left();
    }
}
