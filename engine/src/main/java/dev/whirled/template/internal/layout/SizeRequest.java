package dev.whirled.template.internal.layout;

import java.math.BigDecimal;

/**
 * What an element asks of its parent's room along one axis, margin included.
 *
 * @param weight its part of the free room, or 0
 * @param percent its part of all the room, or negative
 * @param min the least size
 * @param max the greatest size
 */
public record SizeRequest(int weight, double percent, int min, int max) {
    /** The element's own size. */
    public static final SizeRequest NONE = new SizeRequest(0, -1, 0, Integer.MAX_VALUE);

    /** Tells whether the parent decides the size. */
    public boolean isFlexible() {
        return weight > 0 || percent >= 0;
    }

    /** Tells whether the parent has decided the size, which it cannot where its own room has no end. */
    public boolean isExactIn(int room) {
        return room != Layout.UNBOUNDED && isFlexible();
    }

    public int limit(long size) {
        return (int) Math.max(min, Math.min(max, size));
    }

    /** Returns the room of an element that has no sibling to share it with. */
    public int alone(int room) {
        return room == Layout.UNBOUNDED ? room : limit(percent >= 0 ? Math.round(room * percent / 100) : room);
    }

    /** Returns the size of an element that was given some room, and by itself would have some size. */
    public int settle(int ownSize, int room) {
        return isExactIn(room) ? room : limit(ownSize);
    }

    @Override
    public String toString() {
        String kind = weight > 0
                ? "grow " + weight
                : percent >= 0
                        ? BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString() + "%"
                        : "auto";
        return kind + (min == NONE.min ? "" : " min " + min) + (max == NONE.max ? "" : " max " + max);
    }
}
