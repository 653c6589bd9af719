package dev.whirled.template;

import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.text.Insets;

/**
 * A container inside a template, with a size and a place of its own.
 *
 * @param <E> the type that the setters return
 */
public abstract sealed class Block<E extends Block<E>> extends Container<E> permits Box, Grid {
    Block(Object[] children) {
        super(children);
    }

    /** Sets the width for the children, which otherwise decide it; in a grid, of each cell. */
    public final E width(int width) {
        geometry.width = checkSize("width", width, 0);
        geometry.claims = geometry.claims.withAcross(SizeRequest.NONE);
        return self();
    }

    /** Sets the height for the children, which otherwise decide it; in a grid, of each cell. */
    public final E height(int height) {
        geometry.height = checkSize("height", height, 0);
        geometry.claims = geometry.claims.withDown(SizeRequest.NONE);
        return self();
    }

    /** Sets a width that follows the parent's room. A grid shares it among its columns. */
    public final E width(Length width) {
        geometry.claims = geometry.claims.withAcross(claim("width", width));
        geometry.width = UNSET;
        return self();
    }

    /** Sets a height that follows the parent's room. A grid shares it among its rows. */
    public final E height(Length height) {
        geometry.claims = geometry.claims.withDown(claim("height", height));
        geometry.height = UNSET;
        return self();
    }

    /** Makes both the width and the height {@linkplain Length#grow() grow}. */
    public final E fill() {
        width(Length.grow());
        return height(Length.grow());
    }

    /** Leaves the same room on all sides outside the border. */
    public final E margin(int all) {
        return margin(Insets.of(all));
    }

    /** Leaves room outside the border. */
    public final E margin(Insets margin) {
        geometry.margin = checkInsets("margin", margin);
        return self();
    }

    /** Centres this container in the width that its parent leaves free. */
    public final E autoMargin() {
        geometry.autoMargin = true;
        return self();
    }

    /** Moves this container right and down from its place. Its siblings stay, and later ones paint over it. */
    public final E position(int left, int top) {
        checkSize("position", top, -MAX_SIZE);
        geometry.moveX = checkSize("position", left, -MAX_SIZE);
        geometry.moveY = top;
        return self();
    }

    @Override
    final Element limitedTo(int width) {
        Container<E> copy = copyWith(children);
        copy.geometry.claims = geometry.claims.limitedTo(width);
        return copy;
    }
}
