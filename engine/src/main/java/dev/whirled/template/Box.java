package dev.whirled.template;

/**
 * Children in a row or a column.
 *
 * <pre>{@code
 * box("Alderman", "Meteor").flow(Flow.T2B).padding(1).border()
 * }</pre>
 */
public final class Box extends Block<Box> {
    Box(Object... children) {
        super(children);
    }

    /** Sets what the width and height measure; by default the room for the children. */
    public Box sizing(Sizing sizing) {
        geometry.sizing = checkPresent("sizing", sizing);
        return this;
    }

    /** Adds a scrollbar, which shows the part of the children that {@code contentStart} brings into view. */
    public Box scrollbar(Axis axis) {
        return addScrollbar(axis);
    }

    @Override
    String kind() {
        return "box";
    }

    @Override
    Box withChildren(Object[] children) {
        return new Box(children);
    }
}
