package dev.whirled.cli.internal.watch.view;

import dev.whirled.export.internal.ScreenText;
import dev.whirled.template.SizedComponent;
import dev.whirled.template.Template;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The styles of the picture, and its titled rules. */
final class Looks {
    static final Style FAINT = Style.NONE.with(Attribute.DIM);
    static final Style NAME = Style.NONE.bold();
    static final Style CHANGED = Style.NONE.color(Color.YELLOW).with(Attribute.INVERSE);
    static final Style SHARED = Style.NONE.color(Color.MAGENTA);
    static final Style POINTER = Style.NONE.color(Color.CYAN).bold();
    static final Style RETURNED = Style.NONE.color(Color.GREEN).bold();
    static final Style THROWN = Style.NONE.color(Color.RED).bold();

    private Looks() {}

    static StyledText changedIf(boolean isChanged, StyledText text) {
        return isChanged ? CHANGED.apply(text) : text;
    }

    static StyledText rule(CharSequence title, int width) {
        StyledText start = StyledText.of(FAINT.apply("─ "), title, " ").truncate(width);
        return StyledText.of(start, FAINT.apply("─".repeat(width - start.width())));
    }

    /** Returns the rows of a diagram, without the blank ones at the bottom. */
    static List<StyledText> rows(SizedComponent diagram, int width, int height) {
        return height < 1 || width < 1
                ? List.of()
                : ScreenText.of(Template.of(diagram).render(width, height)).lines();
    }

    /** Puts two blocks side by side; the second starts at a column. */
    static List<StyledText> beside(List<StyledText> left, int column, List<StyledText> right) {
        List<StyledText> rows = new ArrayList<>(left);
        for (int y = 0; y < right.size(); y++) {
            StyledText start = y < left.size() ? left.get(y) : StyledText.of();
            StyledText row = StyledText.of(start, " ".repeat(Math.max(0, column - start.width())), right.get(y));
            if (y < rows.size()) {
                rows.set(y, row);
            } else {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Cuts a block, or fills it with blank rows. */
    static List<StyledText> exactly(List<StyledText> block, int height) {
        return IntStream.range(0, height)
                .mapToObj(y -> y < block.size() ? block.get(y) : StyledText.of())
                .toList();
    }

    static int width(List<StyledText> block) {
        return block.stream().mapToInt(StyledText::width).max().orElse(0);
    }
}
