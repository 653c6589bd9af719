package dev.whirled.template;

import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.StyledRows;
import dev.whirled.text.StyledText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One laying out of an element tree. All sizes and places are kept here, in nodes, and never in the elements. */
final class Layout {
    static final int MAX_DEPTH = 500;
    static final int MAX_ELEMENTS = 1_000_000;

    final Theme theme;
    /** Unset when an element is printed alone. */
    final int screenHeight;
    /** Whether a container was moved, so that it may cover something. */
    boolean overlaps;

    private @Nullable Node root;
    private int depth;
    private int count;

    private Layout(Theme theme, int screenHeight) {
        this.theme = theme;
        this.screenHeight = screenHeight;
    }

    static Layout ofScreen(Template template, int width, int height) {
        return new Layout(template.theme, height).start(template, width);
    }

    static Layout of(Element element, int availableWidth) {
        Theme theme = element instanceof Template template ? template.theme : Theme.NONE;
        return new Layout(theme, Element.UNSET).start(element, Math.min(availableWidth, Element.MAX_SIZE));
    }

    static void checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("Elements are nested more than " + MAX_DEPTH
                    + " deep. Flatten the template, or look for a component or collection that contains itself.");
        }
    }

    static void checkCount(int count) {
        if (count > MAX_ELEMENTS) {
            throw new IllegalArgumentException(
                    "A template has more than " + MAX_ELEMENTS + " elements. Give it only the part that is in view.");
        }
    }

    Node measure(Element element, int availableWidth) {
        checkCount(++count);
        checkDepth(depth++);
        Node node = element.layOut(this, availableWidth);
        depth--;
        return node;
    }

    Node root() {
        return Objects.requireNonNull(root);
    }

    /** Paints on blank cells. */
    void paint(Cells cells) {
        root().paint(new Painter(cells, theme, overlaps), 0, 0, theme.baseStyle());
    }

    StyledText toText() {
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

    private Layout start(Element element, int availableWidth) {
        root = measure(element, availableWidth);
        return this;
    }
}
