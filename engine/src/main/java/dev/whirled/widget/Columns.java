package dev.whirled.widget;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Elements;
import dev.whirled.text.Align;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import dev.whirled.widget.internal.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Items in columns of one width, running down the first and then down the next, as {@code ls} prints them. Setters
 * change the columns and return them.
 *
 * <pre>{@code
 * Columns.of(List.of("Alderman", "Meteor", "Onward", "Serge")).count(2).print();
 * }</pre>
 */
public final class Columns implements Component {
    private static final int BEST_FIT = 0;

    private final List<StyledText> items = new ArrayList<>();
    private int count = BEST_FIT;
    private int gap = 1;
    private Align align = Align.LEFT;
    private CellStyle style = (item, column, row) -> Style.NONE;

    /** Chooses the style of each item. */
    @FunctionalInterface
    public interface CellStyle {
        /** Returns the style for an item's text at a column and row, both counted from 0. */
        Style of(String item, int column, int row);
    }

    private Columns() {}

    /** Returns as many columns as fit the width. Each item is shown as its text, folded into one line. */
    public static Columns of(Iterable<?> items) {
        Columns columns = new Columns();
        for (Object item : items) {
            columns.items.add(Values.text(item).fold());
        }
        return columns;
    }

    /** Fixes the number of columns, whatever the width. The last ones may be short or unused. */
    public Columns count(int count) {
        this.count = Checks.requireAtLeast(1, count, "The number of columns");
        return this;
    }

    /** Sets the spaces between columns; by default one. */
    public Columns gap(int gap) {
        this.gap = Checks.requireSize(0, gap, "The gap between columns");
        return this;
    }

    /** Aligns each item in the width of the widest. */
    public Columns align(Align align) {
        this.align = Objects.requireNonNull(align, "align");
        return this;
    }

    /** Gives each item a style, under any that it has. */
    public Columns style(CellStyle style) {
        this.style = Objects.requireNonNull(style, "style");
        return this;
    }

    @Override
    public Element compose(int availableWidth) {
        Element lines = Elements.text(toText(availableWidth));
        return count == BEST_FIT ? Adapting.of(lines, itemWidth(), false) : lines;
    }

    @Override
    public StyledText toText(int availableWidth) {
        int width = itemWidth();
        long columns =
                count == BEST_FIT ? Math.max(1, ((long) availableWidth + gap) / Math.max(1, width + gap)) : count;
        int rows = (int) ((items.size() + columns - 1) / columns);
        List<StyledText> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<StyledText> cells = new ArrayList<>();
            for (int index = row; index < items.size(); index += rows) {
                StyledText item = items.get(index);
                cells.add(
                        style.of(item.toString(), index / rows, row).apply(item).align(width, align));
            }
            lines.add(withoutTrailingSpaces(StyledText.join(" ".repeat(gap), cells)));
        }
        return StyledText.join("\n", lines);
    }

    /** Returns the columns as plain text, given 80 columns. */
    @Override
    public String toString() {
        return toText(Values.USUAL_WIDTH).toString();
    }

    private int itemWidth() {
        return items.stream().mapToInt(StyledText::width).max().orElse(0);
    }

    private static StyledText withoutTrailingSpaces(StyledText line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == ' ') {
            end--;
        }
        return line.subSequence(0, end);
    }
}
