package dev.whirled.template.internal.container;

import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.SizeRequest;
import java.util.Arrays;

/** Divides room among flexible sizes, so that the parts add up exactly. */
final class FlexSizes {
    /** Lets three thirds make a whole. */
    private static final double NEARLY_ALL = 99.5;

    private FlexSizes() {}

    /**
     * Returns percentages of some room. Those that add up to all of it mean to fill it, and so share what is {@code free}
     * where that is less.
     */
    static int[] ofPercentages(SizeRequest[] claims, int room, long free) {
        int[] sizes = new int[claims.length];
        double percent = 0;
        long total = 0;
        for (int i = 0; i < claims.length; i++) {
            long start = Math.round(room * percent / 100);
            percent += claims[i].percent();
            long end = Math.abs(percent - 100) <= 100 - NEARLY_ALL ? room : Math.round(room * percent / 100);
            sizes[i] = claims[i].limit(end - start);
            total += sizes[i];
        }
        return percent >= NEARLY_ALL && total > free ? byWeight(claims, free) : sizes;
    }

    /** Returns parts in proportion. What a minimum takes or a maximum leaves is settled among the others. */
    static int[] byWeight(SizeRequest[] claims, long room) {
        int[] sizes = new int[claims.length];
        Arrays.fill(sizes, Layout.UNSET);
        long left = room;
        for (boolean again = true; again; ) {
            double unit = unit(claims, sizes, left);
            double excess = 0;
            for (int i = 0; i < claims.length; i++) {
                excess += sizes[i] == Layout.UNSET ? excess(claims[i], unit) : 0;
            }
            // Where the minimums take more than the maximums leave, all shares will shrink: so only the minimums are
            // sure.
            again = false;
            for (int i = 0; i < claims.length; i++) {
                double own = sizes[i] == Layout.UNSET ? excess(claims[i], unit) : 0;
                if (own != 0 && own * excess >= 0) {
                    sizes[i] = own > 0 ? claims[i].min() : claims[i].max();
                    left -= sizes[i];
                    again = true;
                }
            }
        }
        double unit = unit(claims, sizes, left);
        double before = 0;
        for (int i = 0; i < claims.length; i++) {
            if (sizes[i] == Layout.UNSET) {
                long start = Math.round(before * unit);
                before += weight(claims[i]);
                sizes[i] = claims[i].limit(Math.round(before * unit) - start);
            }
        }
        return sizes;
    }

    /** Returns the room for a weight of one, among those that have no size yet. */
    private static double unit(SizeRequest[] claims, int[] sizes, long room) {
        double weights = 0;
        for (int i = 0; i < claims.length; i++) {
            weights += sizes[i] == Layout.UNSET ? weight(claims[i]) : 0;
        }
        return weights == 0 || room <= 0 ? 0 : room / weights;
    }

    /** Returns what the limits add to a share. */
    private static double excess(SizeRequest claim, double unit) {
        double share = weight(claim) * unit;
        return Math.max(claim.min(), Math.min(claim.max(), share)) - share;
    }

    private static double weight(SizeRequest claim) {
        return claim.weight() > 0 ? claim.weight() : claim.percent();
    }
}
