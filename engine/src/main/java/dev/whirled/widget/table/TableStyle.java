package dev.whirled.widget.table;

import dev.whirled.template.Side;
import dev.whirled.template.internal.Stroke;
import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How tables look. Styles are immutable, so one can be kept as the default for a whole program.
 *
 * <pre>{@code
 * static final TableStyle HOUSE = TableStyle.SOFT.headingStyle(Style.NONE.bold());
 * }</pre>
 */
public final class TableStyle {
    /** Plain ASCII: {@code +-+}. */
    public static final TableStyle ASCII = custom("-", "|", "+");
    /** A Markdown table. Cells are never wrapped; {@code |} is escaped, and a line break becomes {@code <br>}. */
    public static final TableStyle MARKDOWN = custom("-", "|", "|").with(look -> look.markdown = true);
    /** Thin lines with square corners: {@code ┌─┐}. */
    public static final TableStyle LIGHT = of(new Glyphs.Drawn(Stroke.LIGHT));
    /** Thin lines with round corners: {@code ╭─╮}. */
    public static final TableStyle SOFT = of(new Glyphs.Drawn(Stroke.ROUND));
    /** Thin lines in a heavy frame: {@code ┏━┓}. */
    public static final TableStyle BOLD = of(new Glyphs.Drawn(Stroke.HEAVY));

    final Look look;

    /** The settings, which never change once a style holds them. */
    static final class Look {
        final Glyphs glyphs;
        boolean markdown;
        List<Side> sides = List.of(Side.values());
        Insets padding = Insets.of(0, 1);
        StyledText margin = StyledText.of();
        Align align = Align.LEFT;
        Style headingStyle = Style.NONE;
        Style lineStyle = Style.NONE;

        @Nullable
        Align headingAlign;

        @Nullable
        Separator betweenRows;

        Look(Glyphs glyphs) {
            this.glyphs = glyphs;
        }

        boolean has(Side side) {
            return sides.contains(side) && !(markdown && (side == Side.TOP || side == Side.BOTTOM));
        }

        /** Returns the columns between the texts of two neighbouring cells. */
        int gap() {
            return padding.right() + StyledText.of(glyphs.vertical(false)).width() + padding.left();
        }

        /** Returns the columns before the first cell's text and after the last one's. */
        int frame() {
            int edges = (has(Side.LEFT) ? 1 : 0) + (has(Side.RIGHT) ? 1 : 0);
            return padding.left()
                    + padding.right()
                    + edges * StyledText.of(glyphs.vertical(true)).width();
        }

        private Look copy() {
            Look copy = new Look(glyphs);
            copy.markdown = markdown;
            copy.sides = sides;
            copy.padding = padding;
            copy.margin = margin;
            copy.align = align;
            copy.headingStyle = headingStyle;
            copy.lineStyle = lineStyle;
            copy.headingAlign = headingAlign;
            copy.betweenRows = betweenRows;
            return copy;
        }
    }

    private TableStyle(Look look) {
        this.look = look;
    }

    /** Returns a style with glyphs of your own, each one column wide. The last two may be empty together. */
    public static TableStyle custom(CharSequence horizontal, CharSequence vertical, CharSequence junction) {
        boolean open = StyledText.of(vertical, junction).isEmpty();
        return of(new Glyphs.Uniform(
                Checks.requireOneColumn(horizontal, "A table's horizontal glyph"),
                open ? "" : Checks.requireOneColumn(vertical, "Unless the junction is empty too, a table's vertical"),
                open ? "" : Checks.requireOneColumn(junction, "Unless the vertical is empty too, a table's junction")));
    }

    private static TableStyle of(Glyphs glyphs) {
        return new TableStyle(new Look(glyphs));
    }

    /** Returns this style with the outer border on these sides only. */
    public TableStyle borderSides(Side... sides) {
        return with(look -> look.sides = List.of(sides));
    }

    /** Returns this style with the lines in a colour or attribute. */
    public TableStyle lineStyle(Style style) {
        return with(look -> look.lineStyle = Objects.requireNonNull(style, "style"));
    }

    /** Returns this style with other room around the text of every cell; by default a column on each side. */
    public TableStyle padding(Insets padding) {
        return with(look -> look.padding = Checks.requirePadding(padding));
    }

    /** Returns this style with a text before every line. It does not count towards a table's width. */
    public TableStyle margin(CharSequence margin) {
        return with(look -> look.margin = StyledText.of(margin).fold());
    }

    /** Returns this style with an alignment for the cells that get none from themselves or their column. */
    public TableStyle align(Align align) {
        return with(look -> look.align = Objects.requireNonNull(align, "align"));
    }

    /** Returns this style with an alignment for heading cells that have none of their own. */
    public TableStyle headingAlign(Align align) {
        return with(look -> look.headingAlign = Objects.requireNonNull(align, "align"));
    }

    /** Returns this style with a colour or attribute for the title, the headings and the row titles. */
    public TableStyle headingStyle(Style style) {
        return with(look -> look.headingStyle = Objects.requireNonNull(style, "style"));
    }

    /** Returns this style with a line between every two body rows that have none. */
    public TableStyle separateRows(Separator separator) {
        return with(look -> look.betweenRows = Objects.requireNonNull(separator, "separator"));
    }

    private TableStyle with(Consumer<Look> change) {
        Look changed = look.copy();
        change.accept(changed);
        return new TableStyle(changed);
    }
}
