package dev.whirled.template;

import dev.whirled.template.internal.layout.SizeRequest;
import org.jspecify.annotations.Nullable;

/**
 * A width or height that follows the parent's room. It measures the whole element, with its padding, border and margin.
 * Lengths are immutable.
 *
 * <pre>{@code
 * box(sidebar.width(percent(30).min(20)), main.width(grow()))
 * }</pre>
 */
public final class Length {
    /** The element's own size, to be limited by {@link #min} or {@link #max}. */
    public static final Length AUTO = new Length(SizeRequest.NONE);

    private static final Length GROW = grow(1);

    final SizeRequest claim;

    private Length(SizeRequest claim) {
        this.claim = claim;
    }

    /** Returns the room that the siblings leave, shared evenly with those that grow too. */
    public static Length grow() {
        return GROW;
    }

    /** Returns a share of the room that the siblings leave: weights of 2 and 1 give two thirds and one third. */
    public static Length grow(int weight) {
        return new Length(new SizeRequest(
                check("weight", weight, 1),
                SizeRequest.NONE.percent(),
                SizeRequest.NONE.min(),
                SizeRequest.NONE.max()));
    }

    /** Returns a part, 0 to 100, of the parent's content without its gaps. */
    public static Length percent(double percent) {
        if (!(percent >= 0 && percent <= 100)) {
            throw new IllegalArgumentException("A length's percentage must be 0 to 100, was " + percent);
        }
        return new Length(new SizeRequest(0, percent, SizeRequest.NONE.min(), SizeRequest.NONE.max()));
    }

    /** Returns this length with a least size, which holds even where the parent then has to clip. */
    public Length min(int cells) {
        return limited(check("min", cells, 0), claim.max());
    }

    /** Returns this length with a greatest size. Siblings that grow take the rest. */
    public Length max(int cells) {
        return limited(claim.min(), check("max", cells, 0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Length length && length.claim.equals(claim);
    }

    @Override
    public int hashCode() {
        return claim.hashCode();
    }

    /** Returns the length in words, such as {@code 30% min 20}. */
    @Override
    public String toString() {
        return claim.toString();
    }

    private Length limited(int min, int max) {
        if (min > max) {
            throw new IllegalArgumentException("A length's min (" + min + ") must not be above its max (" + max + ")");
        }
        return new Length(new SizeRequest(claim.weight(), claim.percent(), min, max));
    }

    private static int check(String what, int value, int least) {
        if (value < least || value > Element.MAX_SIZE) {
            throw new IllegalArgumentException(
                    "A length's " + what + " must be " + least + " to " + Element.MAX_SIZE + ", was " + value);
        }
        return value;
    }
}
