package dev.whirled.widget.table;

import dev.whirled.text.Align;
import dev.whirled.text.Style;
import dev.whirled.text.Truncation;
import dev.whirled.text.Wrapping;
import dev.whirled.text.internal.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one column of a table. Widths are those of the text, without padding. Immutable.
 *
 * <pre>{@code
 * table.column(1, Column.AUTO.maxWidth(20).truncate(Truncation.END));
 * }</pre>
 */
public final class Column {
    /** As wide as its widest cell. Where it has to be narrower, its cells wrap. */
    public static final Column AUTO = new Column(0, Integer.MAX_VALUE, null, null, Wrapping.SPACES, Style.NONE);

    final int least;
    final int most;
    final @Nullable Align align;
    final @Nullable Truncation truncation;
    final Wrapping wrapping;
    final Style style;

    private Column(
            int least,
            int most,
            @Nullable Align align,
            @Nullable Truncation truncation,
            Wrapping wrapping,
            Style style) {
        if (least > most) {
            throw new IllegalArgumentException(
                    "A column's minWidth (" + least + ") must not be above its maxWidth (" + most + ")");
        }
        this.least = least;
        this.most = most;
        this.align = align;
        this.truncation = truncation;
        this.wrapping = wrapping;
        this.style = style;
    }

    /** Returns this column with exactly this width. */
    public Column width(int width) {
        return new Column(Checks.requireSize(1, width, "A column's width"), width, align, truncation, wrapping, style);
    }

    /** Returns this column with at least this width. */
    public Column minWidth(int width) {
        return new Column(
                Checks.requireSize(0, width, "A column's minWidth"), most, align, truncation, wrapping, style);
    }

    /** Returns this column with at most this width. */
    public Column maxWidth(int width) {
        return new Column(
                least, Checks.requireAtLeast(1, width, "A column's maxWidth"), align, truncation, wrapping, style);
    }

    /** Returns this column shortening the lines that are too wide, instead of wrapping them. */
    public Column truncate(Truncation truncation) {
        return new Column(least, most, align, Objects.requireNonNull(truncation, "truncation"), wrapping, style);
    }

    /** Returns this column wrapping the lines that are too wide in another way than at spaces. */
    public Column wrap(Wrapping wrapping) {
        return new Column(least, most, align, null, Objects.requireNonNull(wrapping, "wrapping"), style);
    }

    /** Returns this column with an alignment for its body cells. */
    public Column align(Align align) {
        return new Column(least, most, Objects.requireNonNull(align, "align"), truncation, wrapping, style);
    }

    /** Returns this column with a colour or attribute for its body cells. */
    public Column style(Style style) {
        return new Column(least, most, align, truncation, wrapping, Objects.requireNonNull(style, "style"));
    }
}
