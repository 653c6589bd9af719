package dev.whirled.template.internal.layout;

import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.StyledRows;
import dev.whirled.template.Element;
import dev.whirled.template.internal.paint.PackedTheme;
import dev.whirled.template.internal.paint.Painter;
import dev.whirled.text.StyledText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One laying out of an element tree. All sizes and places are kept here, in nodes, and never in the elements.
 *
 * <p>An element is laid out once, unless siblings compete for room. So that nested competitions do not multiply, a parent
 * that may want a second try makes the first a <em>draft</em>, inside which nobody gets a second try on that axis.
 */
public final class Layout {
    /** The height that is available to an element that is printed alone. */
    public static final int UNBOUNDED = -1;
    /** A size that the user has not set. */
    public static final int UNSET = -1;
    /** The largest size or distance, chosen so that layout's sums cannot overflow. */
    public static final int MAX_SIZE = 10_000_000;

    private static final int MAX_DEPTH = 500;
    private static final int MAX_ELEMENTS = 1_000_000;

    public final PackedTheme theme;
    /** Whether a container was moved, so that it may cover something. */
    public boolean overlaps;

    private @Nullable Node root;
    private int depth;
    private int count;
    private int sized;
    private int draftsAcross;
    private int draftsDown;
    private int unsettledAcross;
    private int unsettledDown;

    private Layout(PackedTheme theme) {
        this.theme = theme;
    }

    /** Lays out a whole screen, or with an unbounded height an element alone. */
    public static Layout of(Element element, int width, int height) {
        Layout layout = new Layout(ElementAccess.get().theme(element));
        layout.root = layout.measure(element, Math.min(width, MAX_SIZE), height);
        return layout;
    }

    public static Layout alone(Element element, int width) {
        return of(element, Math.max(1, width), UNBOUNDED);
    }

    public static void checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("Elements are nested more than " + MAX_DEPTH
                    + " deep. Flatten the template, or look for a component or collection that contains itself.");
        }
    }

    public static void checkCount(int count) {
        if (count > MAX_ELEMENTS) {
            throw new IllegalArgumentException(
                    "A template has more than " + MAX_ELEMENTS + " elements. Give it only the part that is in view.");
        }
    }

    /** Lays out an element that has some room to itself. */
    public Node measure(Element element, int width, int height) {
        return measureAlone(element, compose(element, width, height), width, height);
    }

    /** Lays out what such an element was {@linkplain #compose composed} to in that room. */
    public Node measureAlone(Element element, Element composed, int width, int height) {
        SizeRequests claims = ElementAccess.get().claims(composed);
        return measure(
                element, composed, claims.across().alone(width), claims.down().alone(height));
    }

    /** Returns what a component makes of some room, and any other element as it is. */
    public Element compose(Element element, int width, int height) {
        return ElementAccess.get().compose(element, width, height);
    }

    /** Lays out what an element was {@linkplain #compose composed} to. A flexible size is exactly the one given. */
    @SuppressWarnings("ReferenceEquality") // Only a component is composed to another element.
    public Node measure(Element element, Element composed, int width, int height) {
        checkCount(++count);
        checkDepth(depth++);
        Node node = ElementAccess.get().layOut(composed, this, width, height);
        depth--;
        SizeRequests claims = ElementAccess.get().claims(composed);
        if (claims != SizeRequests.NONE) {
            node.width = claims.across().settle(node.width, width);
            node.height = claims.down().settle(node.height, height);
            node.fitAcross = fit(claims.across(), width, node.fitAcross);
            node.fitDown = fit(claims.down(), height, node.fitDown);
        }
        if (claims.across().isExactIn(width)) {
            node.leastWidth = claims.across().min();
        } else if (node.fitAcross == Fit.RIGID && composed == element) {
            node.leastWidth = node.width;
        } else if (node.fitAcross == Fit.RIGID || node.leastWidth == 0) {
            node.leastWidth = node.width > width ? node.width : Math.min(node.width, 1);
        }
        if (composed != element) {
            node.fitAcross = node.fitAcross.or(Fit.CHOSEN);
            if (ElementAccess.get().isSized(element)) {
                node.fitDown = node.fitDown.or(Fit.CHOSEN);
                sized++;
            }
        }
        return node;
    }

    /** Returns what {@link #endDraft} needs. */
    public int startDraft(boolean horizontal) {
        draftsAcross += horizontal ? 1 : 0;
        draftsDown += horizontal ? 0 : 1;
        return horizontal ? unsettledAcross : unsettledDown;
    }

    /** Tells whether what was laid out since the start is final. */
    public boolean endDraft(boolean horizontal, int start) {
        draftsAcross -= horizontal ? 1 : 0;
        draftsDown -= horizontal ? 0 : 1;
        return start == (horizontal ? unsettledAcross : unsettledDown);
    }

    public boolean isDrafting(boolean horizontal) {
        return (horizontal ? draftsAcross : draftsDown) > 0;
    }

    /** Says that a second try was left out of this draft, which therefore has to be laid out again. */
    public void leaveUnsettled(boolean horizontal) {
        unsettledAcross += horizontal ? 1 : 0;
        unsettledDown += horizontal ? 0 : 1;
    }

    /** Returns how many elements were laid out. */
    public int count() {
        return count;
    }

    /** Returns how many of them were components that are told their height. */
    public int sized() {
        return sized;
    }

    /** Takes nodes that are thrown away off the count, so that a second try brings no template over the limit. */
    public void forget(int nodes) {
        count -= nodes;
    }

    public Node root() {
        return Objects.requireNonNull(root);
    }

    /** Paints on blank cells. */
    public void paint(Cells cells) {
        root().paint(new Painter(cells, theme, overlaps), 0, 0, theme.baseStyle());
    }

    public StyledText toText() {
        if (root().width == 0 || root().height == 0) {
            return StyledText.of("\n".repeat(Math.max(0, root().height - 1)));
        }
        Cells.checkSize(root().width, root().height);
        Row[] rows = new Row[root().height];
        for (int y = 0; y < rows.length; y++) {
            rows[y] = new Row(root().width, true);
        }
        paint(new Cells(rows));
        CharSequence[] lines = new CharSequence[2 * rows.length - 1];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = i % 2 == 0 ? StyledRows.read(rows[i / 2]) : "\n";
        }
        return StyledText.of(lines);
    }

    private static Fit fit(SizeRequest claim, int room, Fit own) {
        if (!claim.isExactIn(room)) {
            return own;
        }
        return claim.weight() == 0 ? Fit.CHOSEN : room < claim.max() ? Fit.SQUEEZED : Fit.ROOMY;
    }
}
