package dev.whirled.widget;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;

import dev.whirled.template.BorderStyle;
import dev.whirled.template.Box;
import dev.whirled.template.Component;
import dev.whirled.template.Corner;
import dev.whirled.template.Element;
import dev.whirled.template.Side;
import dev.whirled.template.Sizing;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import dev.whirled.widget.internal.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Wrapped text in a border. Setters change the panel and return it.
 *
 * <pre>{@code
 * Panel.warn("The soil is dry").width(30).print();
 * }</pre>
 */
public final class Panel implements Component {
    private static final int FIT = -1;

    private final StyledText text;
    private final List<Consumer<Box>> borderSettings = new ArrayList<>();
    /** The border around nothing. It refuses bad settings at once, and tells how wide the titles need it to be. */
    private final Box emptyFrame = box();

    private List<Side> sides = List.of(Side.values());
    private Style style = Style.NONE;
    private Align align = Align.LEFT;
    private Insets padding = Insets.NONE;
    private int width = FIT;
    private int height = FIT;
    private int left;
    private int top;

    private Panel(CharSequence text) {
        this.text = StyledText.of(text);
    }

    /** Returns a panel with a light border. It is as large as its text, and wraps that if there is less room. */
    public static Panel of(CharSequence text) {
        return new Panel(text).borderStyle(BorderStyle.LIGHT).borderSides(Side.values());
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
        return this;
    }

    /** Sets the height, border included. Lines that do not fit are dropped. */
    public Panel height(int height) {
        this.height = Checks.requireSize(1, height, "A panel's height");
        return this;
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

    /** Aligns each line of the text. */
    public Panel align(Align align) {
        this.align = Objects.requireNonNull(align, "align");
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
        return framed(availableWidth).position(left, top);
    }

    @Override
    public StyledText toText(int availableWidth) {
        return framed(availableWidth).margin(new Insets(top, 0, 0, left)).toText(availableWidth);
    }

    /** Returns the panel as plain text, given 80 columns. */
    @Override
    public String toString() {
        return toText(Values.USUAL_WIDTH).toString();
    }

    private Box framed(int availableWidth) {
        int room = textWidth(availableWidth - left);
        StyledText wrapped = text.wrap(Math.max(1, room));
        int insideHeight = height == FIT
                ? wrapped.lines().size() + padding.top() + padding.bottom()
                : Math.max(0, height - count(Side.TOP, Side.BOTTOM));
        // The inside is a box of its own, so that its colours do not reach the border.
        Box frame = box(box(text(wrapped).width(room).align(align))
                .style(style)
                .padding(padding)
                .sizing(Sizing.BORDER)
                .height(insideHeight));
        borderSettings.forEach(setting -> setting.accept(frame));
        return frame;
    }

    private int textWidth(int availableWidth) {
        int around = count(Side.LEFT, Side.RIGHT) + padding.left() + padding.right();
        // Two columns hold any character, so a narrow terminal loses none.
        int wanted = width == FIT ? Math.min(text.width(), Math.max(2, availableWidth - around)) : width - around;
        int room = Math.max(wanted, emptyFrame.toText(1).width() - around);
        int least = Math.min(1, text.width());
        if (room < least) {
            throw new IllegalArgumentException("A panel " + width + " wide has no room for text inside its border and"
                    + " padding: make it at least " + (around + least) + " wide");
        }
        return room;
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
