package dev.whirled.template.internal.container;

import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.Claim;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.template.internal.layout.Fit;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Measures the children of a box, which share its room along the flow.
 *
 * <p>Each child is first offered what those before it left. Percentages then take their part. If the children that adapt
 * to their room have left too little for the others, they are laid out again in fair shares. Those that grow take the rest.
 */
final class Siblings {
    private static final Comparator<Part> BY_APPETITE = Comparator.comparing(part -> part.appetite);

    private final Layout layout;
    private final boolean horizontal;
    private final boolean scrolls;
    private final int room;
    private final int roomAcross;
    private final List<Part> adapting = new ArrayList<>();
    private final List<Part> flexible = new ArrayList<>();
    /** The room that the rigid children take, and later the percentages. */
    private long fixed;
    /** The room that the adapting children take. */
    private long adapted;

    /** The order in which children get their shares, so that what one leaves goes to those that can use it. */
    private enum Appetite {
        STUBBORN,
        MODEST,
        HUNGRY,
        ENDLESS
    }

    /** A child whose size is not final yet. */
    private static final class Part {
        final int index;
        final Element element;
        final Element composed;
        final Claim claim;
        int offered;
        int size;
        int nodes;
        boolean settled = true;
        Fit fit = Fit.RIGID;
        Appetite appetite = Appetite.ENDLESS;

        Part(int index, Element element, Element composed, Claim claim) {
            this.index = index;
            this.element = element;
            this.composed = composed;
            this.claim = claim;
        }
    }

    Siblings(Layout layout, Geometry geometry, int width, int height, long gaps) {
        this.layout = layout;
        horizontal = geometry.isHorizontal();
        scrolls = horizontal ? geometry.horizontalBar : geometry.verticalBar;
        int along = horizontal ? width : height;
        room = along == Layout.UNBOUNDED ? along : (int) Math.max(0, along - gaps);
        roomAcross = horizontal ? height : width;
    }

    void measure(Element[] elements, Node[] nodes) {
        if (room == Layout.UNBOUNDED || elements.length == 1) {
            for (int i = 0; i < elements.length; i++) {
                nodes[i] = measure(elements[i], room);
            }
            return;
        }
        int waiting = 0;
        for (int i = 0; i < elements.length; i++) {
            if (ElementAccess.get().isSized(elements[i])) {
                waiting++;
            } else {
                boolean last = i == elements.length - 1 && waiting == 0 && adapting.isEmpty() && flexible.isEmpty();
                tryFirst(i, elements[i], room - fixed - adapted, last, nodes);
            }
        }
        for (int i = 0; waiting > 0; i++) {
            if (ElementAccess.get().isSized(elements[i])) {
                long free = room - fixed - adapted - sum(percentages(parts(false))) - leastGrowth();
                tryFirst(i, elements[i], free / (waiting-- + growthWeights()), false, nodes);
            }
        }
        if (!flexible.isEmpty()) {
            List<Part> parts = parts(false);
            int[] sizes = percentages(parts);
            measureExactly(parts, sizes, nodes);
            fixed += sum(sizes);
        }
        if (!adapting.isEmpty()) {
            settleAdapting(nodes);
        }
        if (!flexible.isEmpty()) {
            List<Part> parts = parts(true);
            measureExactly(parts, Shares.byWeight(claims(parts), room - fixed - adapted), nodes);
        }
    }

    private void tryFirst(int index, Element element, long free, boolean last, Node[] nodes) {
        int offered = (int) Math.max(1, free);
        Element composed =
                layout.compose(element, horizontal ? offered : roomAcross, horizontal ? roomAcross : offered);
        Claim claim = ElementAccess.get().claims(composed).along(horizontal);
        if (claim.isFlexible()) {
            flexible.add(new Part(index, element, composed, claim));
            return;
        } else if (last) {
            nodes[index] = measure(element, composed, claim.limit(offered));
            return;
        }
        int count = layout.count();
        int draft = layout.startDraft(horizontal);
        Node node = measure(element, composed, claim.limit(offered));
        boolean settled = layout.endDraft(horizontal, draft);
        if (node.fit(horizontal) != Fit.RIGID) {
            Part part = new Part(index, element, composed, claim);
            part.offered = offered;
            part.size = node.size(horizontal);
            part.nodes = layout.count() - count;
            part.settled = settled;
            part.fit = node.fit(horizontal);
            adapting.add(part);
            adapted += part.size;
        } else {
            if (!settled && !layout.isDrafting(horizontal)) {
                layout.forget(layout.count() - count);
                node = measure(element, composed, claim.limit(offered));
            }
            fixed += node.size(horizontal);
        }
        nodes[index] = node;
    }

    private void settleAdapting(Node[] nodes) {
        long free = room - fixed - leastGrowth();
        boolean unfair = !scrolls && isUnfair(free);
        if (layout.isDrafting(horizontal)) {
            if (unfair) {
                layout.leaveUnsettled(horizontal);
            }
        } else if (unfair) {
            share(free, nodes);
        } else {
            for (Part part : adapting) {
                if (!part.settled) {
                    tryAgain(part, part.offered, nodes);
                }
            }
        }
    }

    /** Where all fits, a width that a component has chosen stands: it may well mean to take three quarters. */
    private boolean isUnfair(long free) {
        long fair = Math.max(1, free / (adapting.size() + growthWeights()));
        if (!horizontal) {
            return adapting.stream().anyMatch(part -> part.offered != fair);
        } else if (adapted > free
                || (growthWeights() > 0 && 2 * (free - adapted) < fair * growthWeights() && anyIsHungry())) {
            return true;
        }
        boolean couldYield = false;
        for (Part part : adapting) {
            if (couldYield && 2L * part.offered < fair && isHungry(part)) {
                return true;
            }
            couldYield |= part.fit != Fit.CHOSEN;
        }
        return false;
    }

    private boolean anyIsHungry() {
        return adapting.stream().anyMatch(Siblings::isHungry);
    }

    private static boolean isHungry(Part part) {
        return part.fit == Fit.SQUEEZED || part.size >= part.offered;
    }

    private void share(long free, Node[] nodes) {
        long claimants = adapting.size() + growthWeights();
        if (adapting.size() > 1) {
            int fair = (int) Math.max(1, free / claimants);
            for (Part part : adapting) {
                part.appetite = appetite(part, fair);
            }
            adapting.sort(BY_APPETITE);
        }
        long left = free;
        for (Part part : adapting) {
            tryAgain(part, (int) Math.max(1, (left + claimants - 1) / claimants), nodes);
            left -= part.size;
            claimants--;
        }
    }

    private Appetite appetite(Part part, int fair) {
        int count = layout.count();
        int draft = layout.startDraft(horizontal);
        Node node = measure(part.element, fair);
        boolean settled = layout.endDraft(horizontal, draft);
        layout.forget(layout.count() - count);
        int size = node.size(horizontal);
        if (size >= fair) {
            return size > fair && settled ? Appetite.STUBBORN : Appetite.ENDLESS;
        }
        return node.fit(horizontal) == Fit.SQUEEZED ? Appetite.HUNGRY : Appetite.MODEST;
    }

    private void tryAgain(Part part, int offered, Node[] nodes) {
        if (offered != part.offered || !part.settled) {
            layout.forget(part.nodes);
            nodes[part.index] = measure(part.element, offered);
            adapted -= part.size;
            part.size = nodes[part.index].size(horizontal);
            adapted += part.size;
        }
    }

    private int[] percentages(List<Part> parts) {
        long free = scrolls ? Long.MAX_VALUE : room - fixed - leastGrowth() - adapted;
        return Shares.ofPercentages(claims(parts), room, free);
    }

    private void measureExactly(List<Part> parts, int[] sizes, Node[] nodes) {
        for (int i = 0; i < sizes.length; i++) {
            Part part = parts.get(i);
            nodes[part.index] = measure(part.element, part.composed, sizes[i]);
        }
    }

    private Node measure(Element element, int offered) {
        return layout.measure(element, horizontal ? offered : roomAcross, horizontal ? roomAcross : offered);
    }

    private Node measure(Element element, Element composed, int size) {
        int across = ElementAccess.get().claims(composed).along(!horizontal).alone(roomAcross);
        return layout.measure(element, composed, horizontal ? size : across, horizontal ? across : size);
    }

    private List<Part> parts(boolean growing) {
        List<Part> parts = new ArrayList<>();
        for (Part part : flexible) {
            if ((part.claim.weight() > 0) == growing) {
                parts.add(part);
            }
        }
        return parts;
    }

    private long leastGrowth() {
        long least = 0;
        for (Part part : flexible) {
            least += part.claim.weight() > 0 ? part.claim.min() : 0;
        }
        return least;
    }

    /** A child that adapts counts as a weight of one beside these. An empty box only pushes others apart, and yields. */
    private long growthWeights() {
        long weights = 0;
        for (Part part : flexible) {
            weights += ElementAccess.get().isSpacer(part.composed) ? 0 : part.claim.weight();
        }
        return weights;
    }

    private static Claim[] claims(List<Part> parts) {
        Claim[] claims = new Claim[parts.size()];
        Arrays.setAll(claims, i -> parts.get(i).claim);
        return claims;
    }

    private static long sum(int[] sizes) {
        long sum = 0;
        for (int size : sizes) {
            sum += size;
        }
        return sum;
    }
}
