package dev.whirled.template;

/**
 * Children in cells of one size, that of the largest child.
 *
 * <pre>{@code
 * grid(2, "Alderman", 85, "Meteor", 60).border()
 * }</pre>
 */
public final class Grid extends Block<Grid> {
    Grid(int columns, Object[] children) {
        super(children);
        geometry.columns = checkSize("columns", columns, 1);
    }

    /** Fills the grid column by column, as {@link Flow#T2B} does. */
    public Grid transpose() {
        return flow(Flow.T2B);
    }

    /** Draws the lines that run along an axis between the cells: {@code HORIZONTAL} ones between the rows. */
    public Grid innerBorder(Axis axis) {
        ownBorder().betweenRows |= checkPresent("innerBorder", axis) == Axis.HORIZONTAL;
        border.betweenColumns |= axis == Axis.VERTICAL;
        return this;
    }

    /** Leaves one distance between the rows and another between the columns. An inner border runs down its middle. */
    public Grid gap(int betweenRows, int betweenColumns) {
        checkSize("gap", betweenColumns, 0);
        geometry.rowGap = checkSize("gap", betweenRows, 0);
        geometry.columnGap = betweenColumns;
        return this;
    }

    /** Replaces one kind of junction by a glyph one column wide. With an empty glyph the horizontal line runs through. */
    public Grid junction(Junction junction, CharSequence glyph) {
        ownBorder().setJunction(checkPresent("junction", junction), glyph("a junction", glyph));
        return this;
    }

    @Override
    String kind() {
        return "grid";
    }

    @Override
    Grid withChildren(Object[] children) {
        return new Grid(geometry.columns, children);
    }
}
