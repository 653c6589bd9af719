package dev.whirled.template.internal.container;

import dev.whirled.template.Element;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.template.internal.layout.Fit;
import dev.whirled.template.internal.layout.Layout;
import dev.whirled.template.internal.layout.Node;
import dev.whirled.template.internal.layout.SizeRequest;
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
final class FlexLayout {
    private static final Comparator<FlexChild> BY_DEMAND = Comparator.comparing(child -> child.demand);

    private final Layout layout;
    private final boolean horizontal;
    private final boolean scrolls;
    private final int room;
    private final int roomAcross;
    private final List<FlexChild> adapting = new ArrayList<>();
    private final List<FlexChild> flexible = new ArrayList<>();
    /** The room that the rigid children take, and later the percentages. */
    private long fixed;
    /** The room that the adapting children take. */
    private long adapted;

    FlexLayout(Layout layout, Geometry geometry, int width, int height, long gaps) {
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
                long free = room - fixed - adapted - sum(percentages(children(false))) - leastGrowth();
                tryFirst(i, elements[i], free / (waiting-- + growthWeights()), false, nodes);
            }
        }
        if (!flexible.isEmpty()) {
            List<FlexChild> children = children(false);
            int[] sizes = percentages(children);
            measureExactly(children, sizes, nodes);
            fixed += sum(sizes);
        }
        if (!adapting.isEmpty()) {
            settleAdapting(nodes);
        }
        if (!flexible.isEmpty()) {
            List<FlexChild> children = children(true);
            measureExactly(children, FlexSizes.byWeight(claims(children), room - fixed - adapted), nodes);
        }
    }

    private void tryFirst(int index, Element element, long free, boolean last, Node[] nodes) {
        int offered = (int) Math.max(1, free);
        Element composed =
                layout.compose(element, horizontal ? offered : roomAcross, horizontal ? roomAcross : offered);
        SizeRequest claim = ElementAccess.get().claims(composed).along(horizontal);
        if (claim.isFlexible()) {
            flexible.add(new FlexChild(index, element, composed, claim));
            return;
        } else if (last) {
            nodes[index] = measure(element, composed, claim.limit(offered));
            return;
        }
        int count = layout.count();
        int sized = layout.sized();
        int draft = layout.startDraft(horizontal);
        Node node = measure(element, composed, claim.limit(offered));
        boolean settled = layout.endDraft(horizontal, draft);
        if (node.fit(horizontal) != Fit.RIGID) {
            FlexChild child = new FlexChild(index, element, composed, claim);
            child.offered = offered;
            child.size = node.size(horizontal);
            child.nodes = layout.count() - count;
            child.settled = settled;
            child.exacting = !horizontal || layout.sized() != sized;
            child.fit = node.fit(horizontal);
            adapting.add(child);
            adapted += child.size;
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
            for (FlexChild child : adapting) {
                if (!child.settled) {
                    tryAgain(child, child.offered, nodes);
                }
            }
        }
    }

    /** Where all fits, a width that a component has chosen stands: it may well mean to take three quarters. */
    private boolean isUnfair(long free) {
        long fair = Math.max(1, free / (adapting.size() + growthWeights()));
        boolean starvesGrowth = 2 * (free - adapted) < fair * growthWeights();
        boolean couldYield = false;
        for (FlexChild child : adapting) {
            boolean hungry = child.fit.wantsMore() || child.size >= child.offered;
            boolean starved = couldYield && 2L * child.offered < fair;
            if ((child.exacting && child.offered != fair)
                    || (child.fit == Fit.CUT && adapted < free && adapting.size() > 1)
                    || (hungry && starved)
                    || (starvesGrowth && (hungry || child.fit == Fit.ROOMY))) {
                return true;
            }
            couldYield |= child.fit != Fit.CHOSEN;
        }
        return adapted > free;
    }

    private void share(long free, Node[] nodes) {
        if (adapting.size() > 1) {
            int fair = (int) Math.max(1, free / (adapting.size() + growthWeights()));
            for (FlexChild child : adapting) {
                sound(child, fair);
            }
            adapting.sort(BY_DEMAND);
        }
        deal(adapting, free, nodes);
    }

    /** A draft cannot always tell how little a child can do with. Where one overruns its share, the others make way. */
    private void deal(List<FlexChild> children, long free, Node[] nodes) {
        long claimants = children.size() + growthWeights();
        long left = free;
        long promised = children.stream().mapToLong(child -> child.least).sum();
        for (FlexChild child : children) {
            promised -= child.least;
            long share = Math.min((left + claimants - 1) / claimants, left - promised);
            tryAgain(child, (int) Math.max(1, Math.max(share, Math.min(child.least, left))), nodes);
            left -= child.size;
            claimants--;
        }
        if (left < 0) {
            List<FlexChild> yielding = children.stream()
                    .filter(child -> child.size <= child.offered)
                    .toList();
            if (yielding.size() < children.size()) {
                deal(
                        yielding,
                        left + yielding.stream().mapToLong(child -> child.size).sum(),
                        nodes);
            }
        }
    }

    /** Drafts a child in an even share, to learn whether it needs less, or more. */
    private void sound(FlexChild child, int fair) {
        int count = layout.count();
        int draft = layout.startDraft(horizontal);
        Node node = measure(child.element, fair);
        boolean settled = layout.endDraft(horizontal, draft);
        layout.forget(layout.count() - count);
        int size = node.size(horizontal);
        child.least = horizontal ? node.leastWidth : settled && size > fair ? size : 0;
        if (size >= fair) {
            child.demand = child.least > fair ? FlexChild.Demand.ABOVE_SHARE : FlexChild.Demand.UNBOUNDED;
        } else {
            child.demand = node.fit(horizontal).wantsMore() ? FlexChild.Demand.WANTS_MORE : FlexChild.Demand.SATISFIED;
        }
    }

    private void tryAgain(FlexChild child, int offered, Node[] nodes) {
        if (offered != child.offered || !child.settled) {
            layout.forget(child.nodes);
            int count = layout.count();
            nodes[child.index] = measure(child.element, offered);
            child.nodes = layout.count() - count;
            child.offered = offered;
            child.settled = true;
            adapted -= child.size;
            child.size = nodes[child.index].size(horizontal);
            adapted += child.size;
        }
    }

    private int[] percentages(List<FlexChild> children) {
        long fair = (long) room * adapting.size() / Math.max(1, adapting.size() + children.size());
        long free = scrolls ? Long.MAX_VALUE : room - fixed - leastGrowth() - Math.min(adapted, fair);
        return FlexSizes.ofPercentages(claims(children), room, free);
    }

    private void measureExactly(List<FlexChild> children, int[] sizes, Node[] nodes) {
        for (int i = 0; i < sizes.length; i++) {
            FlexChild child = children.get(i);
            nodes[child.index] = measure(child.element, child.composed, sizes[i]);
        }
    }

    private Node measure(Element element, int offered) {
        return layout.measure(element, horizontal ? offered : roomAcross, horizontal ? roomAcross : offered);
    }

    private Node measure(Element element, Element composed, int size) {
        int across = ElementAccess.get().claims(composed).along(!horizontal).alone(roomAcross);
        return layout.measure(element, composed, horizontal ? size : across, horizontal ? across : size);
    }

    private List<FlexChild> children(boolean growing) {
        List<FlexChild> children = new ArrayList<>();
        for (FlexChild child : flexible) {
            if ((child.claim.weight() > 0) == growing) {
                children.add(child);
            }
        }
        return children;
    }

    private long leastGrowth() {
        long least = 0;
        for (FlexChild child : flexible) {
            least += child.claim.weight() > 0 ? child.claim.min() : 0;
        }
        return least;
    }

    /** A child that adapts counts as a weight of one beside these. An empty box only pushes others apart, and yields. */
    private long growthWeights() {
        long weights = 0;
        for (FlexChild child : flexible) {
            weights += ElementAccess.get().isSpacer(child.composed) ? 0 : child.claim.weight();
        }
        return weights;
    }

    private static SizeRequest[] claims(List<FlexChild> children) {
        SizeRequest[] claims = new SizeRequest[children.size()];
        Arrays.setAll(claims, i -> children.get(i).claim);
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
