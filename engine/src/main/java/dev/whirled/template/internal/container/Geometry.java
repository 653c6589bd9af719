package dev.whirled.template.internal.container;

import static dev.whirled.template.internal.layout.Layout.UNSET;

import dev.whirled.template.Flow;
import dev.whirled.template.Side;
import dev.whirled.template.Sizing;
import dev.whirled.template.VerticalAlign;
import dev.whirled.template.internal.Settings;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import org.jspecify.annotations.Nullable;

/** A container's settings that decide sizes and places. */
public final class Geometry {
    public int columns = UNSET;
    public Flow flow = Flow.L2R;
    public Align align = Align.LEFT;
    public VerticalAlign valign = VerticalAlign.TOP;
    public int width = UNSET;
    public int height = UNSET;
    public SizeRequests claims = SizeRequests.NONE;
    public int rowGap;
    public int columnGap;
    public Sizing sizing = Sizing.CONTENT;
    public Insets padding = Insets.NONE;
    public Insets margin = Insets.NONE;
    public boolean autoMargin;
    public int moveX;
    public int moveY;

    @Nullable
    public Start startX;

    @Nullable
    public Start startY;

    public boolean horizontalBar;
    public boolean verticalBar;

    /** A content start. */
    public record Start(Side side, int distance) {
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

    public boolean isGrid() {
        return columns != UNSET;
    }

    public boolean isHorizontal() {
        return flow == Flow.L2R || flow == Flow.R2L;
    }

    boolean isReversed() {
        return flow == Flow.R2L || flow == Flow.B2T;
    }

    /** Returns the vertical alignment as the horizontal one that has the same arithmetic. */
    Align alignDown() {
        return switch (valign) {
            case TOP -> Align.LEFT;
            case MIDDLE -> Align.CENTER;
            case BOTTOM -> Align.RIGHT;
            case BETWEEN -> Align.BETWEEN;
            case AROUND -> Align.AROUND;
            case EVENLY -> Align.EVENLY;
        };
    }

    public Geometry copy() {
        Geometry copy = new Geometry();
        copy.columns = columns;
        copy.flow = flow;
        copy.align = align;
        copy.valign = valign;
        copy.width = width;
        copy.height = height;
        copy.claims = claims;
        copy.rowGap = rowGap;
        copy.columnGap = columnGap;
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

    public void describe(Settings settings) {
        settings.add("columns", columns, UNSET);
        settings.add("flow", flow, Flow.L2R);
        settings.add("align", align, Align.LEFT);
        settings.add("valign", valign, VerticalAlign.TOP);
        settings.add("width", width, UNSET);
        settings.add("height", height, UNSET);
        claims.describe(settings);
        settings.add("gap", rowGap == columnGap ? "" + rowGap : rowGap + " " + columnGap, "0");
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
