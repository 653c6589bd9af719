package dev.whirled.widget.table;

import dev.whirled.template.Corner;
import dev.whirled.template.Junction;
import dev.whirled.template.Side;
import dev.whirled.template.internal.Stroke;
import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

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
    /** A table of Markdown cells, which never wrap. Only {@code |} is escaped; a line break becomes {@code <br>}. */
    public static final TableStyle MARKDOWN = custom("-", "|", "|").with(look -> look.markdown = Markdown.RAW);
    /**
     * A table that is always valid in GitHub's Markdown, and shows every cell as the text that it is. Columns keep their
     * alignment, titles are bold, and separators, other glyphs, sides and padding are left out.
     */
    public static final TableStyle GITHUB = MARKDOWN.with(look -> look.markdown = Markdown.GITHUB);
    /** Thin lines with square corners: {@code ┌─┐}. */
    public static final TableStyle LIGHT = of(new Glyphs.Drawn(Stroke.LIGHT));
    /** Thin lines with round corners: {@code ╭─╮}. */
    public static final TableStyle SOFT = of(new Glyphs.Drawn(Stroke.ROUND));
    /** Thin lines in a heavy frame: {@code ┏━┓}. */
    public static final TableStyle BOLD = of(new Glyphs.Drawn(Stroke.HEAVY));

    final TableSettings look;

    private TableStyle(TableSettings look) {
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
        return new TableStyle(new TableSettings(glyphs));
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

    /** Returns this style with another kind of line under each heading row than {@link Separator#DOUBLE}. */
    public TableStyle separateHeadings(Separator separator) {
        return with(look -> look.afterHeadings = Objects.requireNonNull(separator, "separator"));
    }

    /** Returns this style with a divider after these columns only, counted from 0. Markdown keeps all of them. */
    public TableStyle dividersAfter(int... columns) {
        BitSet chosen = new BitSet();
        for (int column : columns) {
            chosen.set(Checks.requireSize(0, column, "A column's index"));
        }
        return with(look -> look.dividers = chosen);
    }

    /** Returns this style with one corner replaced by a glyph one column wide. An empty glyph turns the corner off. */
    public TableStyle corner(Corner corner, CharSequence glyph) {
        return replace(Objects.requireNonNull(corner, "corner"), glyph, "A table's corner");
    }

    /** Returns this style with the junctions of one shape replaced, as a {@link #corner} is, on every line. */
    public TableStyle junction(Junction junction, CharSequence glyph) {
        return replace(Objects.requireNonNull(junction, "junction"), glyph, "A table's junction");
    }

    /** Returns this style with the junctions of one shape replaced on one kind of line only. */
    public TableStyle junction(Junction junction, Separator separator, CharSequence glyph) {
        return replace(
                new TableSettings.LineJunction(
                        Objects.requireNonNull(junction, "junction"), Objects.requireNonNull(separator, "separator")),
                glyph,
                "A table's junction");
    }

    /** Returns this style with one kind of line drawn in a glyph one column wide, which may be styled. */
    public TableStyle line(Separator separator, CharSequence glyph) {
        Objects.requireNonNull(separator, "separator");
        return with(look -> look.replaced.put(separator, Checks.requireOneColumn(glyph, "A table's line")));
    }

    private TableStyle replace(Object place, CharSequence glyph, String what) {
        if (look.glyphs.vertical(false).isEmpty()) {
            throw new IllegalArgumentException(
                    what + " needs vertical lines: give TableStyle.custom a vertical, if only a space");
        }
        StyledText text = StyledText.of(glyph);
        return with(look -> look.replaced.put(place, text.isEmpty() ? text : Checks.requireOneColumn(text, what)));
    }

    private TableStyle with(Consumer<TableSettings> change) {
        TableSettings changed = look.copy();
        change.accept(changed);
        if (changed.markdown == Markdown.GITHUB) {
            changed.padding = TableSettings.USUAL_PADDING;
            changed.sides = List.of(Side.values());
        }
        return new TableStyle(changed);
    }
}
