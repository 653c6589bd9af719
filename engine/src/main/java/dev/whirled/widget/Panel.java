package dev.whirled.widget;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;

import dev.whirled.template.BorderStyle;
import dev.whirled.template.Box;
import dev.whirled.template.Component;
import dev.whirled.template.Corner;
import dev.whirled.template.Element;
import dev.whirled.template.Length;
import dev.whirled.template.Side;
import dev.whirled.template.Sizing;
import dev.whirled.template.TitleSlot;
import dev.whirled.template.internal.ComponentCopies;
import dev.whirled.template.internal.layout.ElementAccess;
import dev.whirled.template.internal.layout.SizeRequest;
import dev.whirled.template.internal.layout.SizeRequests;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import dev.whirled.text.Printable;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.Wrapping;
import dev.whirled.text.internal.Checks;
import dev.whirled.widget.internal.FittingCopies;
import dev.whirled.widget.internal.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Wrapped text, or any widget, in a border. Setters change the panel and return it.
 *
 * <pre>{@code
 * Panel.warn("The soil is dry").width(30).print();
 * }</pre>
 */
public final class Panel implements Component {
    private static final int FIT = -1;

    static {
        FittingCopies.register(Panel.class, Panel::fittingCopy);
        ComponentCopies.install(component -> component instanceof Panel panel ? panel.withCopiedDiagrams() : component);
    }

    private final Printable content;
    private final List<Consumer<Box>> borderSettings = new ArrayList<>();
    /** The border around nothing. It refuses bad settings at once, and tells how wide the titles need it to be. */
    private final Box emptyFrame = box();

    private List<Side> sides = List.of(Side.values());
    private Style style = Style.NONE;
    private Align align = Align.LEFT;
    private Wrapping wrapping = Wrapping.SPACES;
    private Insets padding = Insets.NONE;
    private int width = FIT;
    private int height = FIT;
    private int left;
    private int top;
    /** Whether the width and the titles give way to the room. */
    private boolean yields;

    private Panel(Printable content) {
        this.content = content;
    }

    /** Returns a panel with a light border. It is as large as its text, and wraps that if there is less room. */
    public static Panel of(CharSequence text) {
        return around(StyledText.of(text));
    }

    /**
     * Returns a panel with a light border around a widget or an element, which is given the room inside it. A table
     * or another panel shrinks to that.
     */
    public static Panel around(Printable widget) {
        return new Panel(Objects.requireNonNull(widget, "widget"))
                .borderStyle(BorderStyle.LIGHT)
                .borderSides(Side.values());
    }

    /** Returns a blue panel titled INFO. */
    public static Panel info(CharSequence text) {
        return message(text, " ℹ INFO ", Color.BLACK, Color.BRIGHT_BLUE);
    }

    /** Returns a yellow panel titled WARNING. */
    public static Panel warn(CharSequence text) {
        return message(text, " ⚠ WARNING ", Color.BLACK, Color.BRIGHT_YELLOW);
    }

    /** Returns a green panel titled OK. */
    public static Panel success(CharSequence text) {
        return message(text, " ✔ OK ", Color.BLACK, Color.BRIGHT_GREEN);
    }

    /** Returns a red panel titled ERROR. */
    public static Panel error(CharSequence text) {
        return message(text, " ⨯ ERROR ", Color.BRIGHT_WHITE, Color.RED);
    }

    private static Panel message(CharSequence text, String title, Color color, Color background) {
        return of(text).borderStyle(BorderStyle.DOUBLE)
                .padding(1)
                .title(TitleSlot.TOP_LEFT, title)
                .color(color)
                .background(background)
                .borderColor(color)
                .borderBackground(background);
    }

    /** Sets the width, border included. The panel still grows to hold its titles. */
    public Panel width(int width) {
        this.width = Checks.requireSize(1, width, "A panel's width");
        return onBorder(frame -> frame.width(Length.AUTO));
    }

    /** Sets a width that follows the parent's room. */
    public Panel width(Length width) {
        onBorder(frame -> frame.width(width));
        this.width = FIT;
        return this;
    }

    /** Sets the height, border included. Lines that do not fit are dropped. */
    public Panel height(int height) {
        this.height = Checks.requireSize(1, height, "A panel's height");
        return onBorder(frame -> frame.height(Length.AUTO));
    }

    /** Sets a height that follows the parent's room. */
    public Panel height(Length height) {
        onBorder(frame -> frame.height(height));
        this.height = FIT;
        return this;
    }

    /** Makes both the width and the height {@linkplain Length#grow() grow}. */
    public Panel fill() {
        return width(Length.grow()).height(Length.grow());
    }

    /** Moves the panel right and down: over its neighbours in a template, and by blanks when it is printed alone. */
    public Panel position(int left, int top) {
        Checks.requireSize(0, top, "A panel's top position");
        this.left = Checks.requireSize(0, left, "A panel's left position");
        this.top = top;
        return this;
    }

    /** Leaves the same room on all sides between the border and the text. */
    public Panel padding(int all) {
        return padding(Insets.of(all));
    }

    /** Leaves room between the border and the text. */
    public Panel padding(Insets padding) {
        this.padding = Checks.requirePadding(padding);
        return this;
    }

    /** Aligns each line of the text, or the widget as a whole. */
    public Panel align(Align align) {
        this.align = Objects.requireNonNull(align, "align");
        return this;
    }

    /** Sets where the text's lines may be broken; by default at spaces. */
    public Panel wrap(Wrapping wrapping) {
        this.wrapping = Objects.requireNonNull(wrapping, "wrapping");
        return this;
    }

    /** Sets the text colour inside the border. */
    public Panel color(Color color) {
        style = style.color(color);
        return this;
    }

    /** Sets the background inside the border. */
    public Panel background(Color color) {
        style = style.background(color);
        return this;
    }

    /** Sets the lines that the border is drawn with. */
    public Panel borderStyle(BorderStyle style) {
        return onBorder(frame -> frame.borderStyle(style));
    }

    /** Draws the border on these sides only. A side that is off takes no room, and neither do its titles. */
    public Panel borderSides(Side... sides) {
        List<Side> chosen = List.of(sides);
        this.sides = chosen;
        return onBorder(frame -> frame.border(chosen.toArray(new Side[0])));
    }

    /** Sets the colour of the border and its titles. */
    public Panel borderColor(Color color) {
        return onBorder(frame -> frame.borderColor(color));
    }

    /** Sets the background of the border and its titles. */
    public Panel borderBackground(Color color) {
        return onBorder(frame -> frame.borderBackground(color));
    }

    /** Replaces a corner by a glyph one column wide. An empty glyph turns the corner off. */
    public Panel corner(Corner corner, CharSequence glyph) {
        StyledText fixed = StyledText.of(glyph);
        return onBorder(frame -> frame.corner(corner, fixed));
    }

    /** Writes a title on the top or bottom border, with no spaces added. An empty title clears the slot. */
    public Panel title(TitleSlot slot, CharSequence title) {
        StyledText fixed = StyledText.of(title);
        return onBorder(frame -> frame.title(slot, fixed));
    }

    @Override
    public Element compose(int availableWidth) {
        return framed(availableWidth, left, top);
    }

    @Override
    public StyledText toText(int availableWidth) {
        return box(framed(availableWidth, 0, 0))
                .margin(new Insets(top, 0, 0, left))
                .toText(availableWidth);
    }

    /** Returns the panel as plain text, given 80 columns. */
    @Override
    public String toString() {
        return toText(Values.USUAL_WIDTH).toString();
    }

    private Element framed(int availableWidth, int moveX, int moveY) {
        int columns = count(Side.LEFT, Side.RIGHT);
        int rows = count(Side.TOP, Side.BOTTOM);
        int around = columns + padding.left() + padding.right();
        int most = yields ? Math.max(availableWidth - left, around + 2) : Integer.MAX_VALUE;
        SizeRequests own = ElementAccess.get().claims(emptyFrame);
        int titles = own.across().isFlexible() ? 0 : ElementAccess.get().leastWidth(emptyFrame);
        boolean squeezed = Math.max(titles, own.across().min()) > most;
        SizeRequests claims = squeezed ? own.limitedTo(most) : own;
        int least = Math.min(Math.max(titles, columns), most);
        int fixed = Math.min(width, most);
        // The inside is a box of its own, so that its colours do not reach the border.
        Box inside = box(new PanelContent(content, wrapping, align, around)
                        .child(fixed, claims.across(), least, availableWidth - left))
                .style(style)
                .padding(padding)
                .align(align)
                .sizing(Sizing.BORDER)
                .width(inside(claims.across(), least, columns))
                .height(inside(claims.down(), 0, rows));
        if (fixed != FIT) {
            inside.width(Math.max(fixed, least) - columns);
        }
        if (height != FIT) {
            inside.height(Math.max(0, height - rows));
        }
        Box frame = box(inside).position(moveX, moveY);
        borderSettings.forEach(setting -> setting.accept(frame));
        return squeezed ? ElementAccess.get().limit(frame, most) : frame;
    }

    private Panel fittingCopy() {
        Panel copy = withContent(FittingCopies.of(content));
        copy.yields = true;
        return copy;
    }

    /** Returns this very panel unless it holds a diagram. */
    @SuppressWarnings("ReferenceEquality") // What is not copied comes back as it is.
    private Panel withCopiedDiagrams() {
        AtomicBoolean found = new AtomicBoolean();
        UnaryOperator<Component> copier = component -> {
            Component copy = ComponentCopies.of(component);
            found.compareAndSet(false, copy != component);
            return copy;
        };
        Printable copied = content instanceof Element element
                ? ElementAccess.get().copy(element, copier)
                : content instanceof Component component ? copier.apply(component) : content;
        return found.get() ? withContent(copied) : this;
    }

    private Panel withContent(Printable other) {
        Panel copy = new Panel(other);
        borderSettings.forEach(copy::onBorder);
        copy.sides = sides;
        copy.style = style;
        copy.align = align;
        copy.wrapping = wrapping;
        copy.padding = padding;
        copy.width = width;
        copy.height = height;
        copy.left = left;
        copy.top = top;
        copy.yields = yields;
        return copy;
    }

    /** Returns the length that fills a frame which has a claim, and is at least so large. */
    private static Length inside(SizeRequest frame, int least, int border) {
        Length length =
                (frame.isFlexible() ? Length.grow() : Length.AUTO).min(Math.max(0, frame.limit(least) - border));
        return frame.max() == SizeRequest.NONE.max() ? length : length.max(Math.max(0, frame.max() - border));
    }

    private int count(Side one, Side other) {
        return (sides.contains(one) ? 1 : 0) + (sides.contains(other) ? 1 : 0);
    }

    private Panel onBorder(Consumer<Box> setting) {
        setting.accept(emptyFrame);
        borderSettings.add(setting);
        return this;
    }
}
