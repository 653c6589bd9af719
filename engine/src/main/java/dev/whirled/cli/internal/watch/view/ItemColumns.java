package dev.whirled.cli.internal.watch.view;

import dev.whirled.text.Align;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/**
 * Short texts in columns, in reading order. If there are too many, it shows the rows around the one in focus.
 *
 * @param unread how many more there are, which were not read
 */
record ItemColumns(List<StyledText> items, int focus, int unread) implements Figure.Wrapping {
    private static final int GAP = 3;

    int naturalWidth() {
        return Math.max(0, items.size() * (Looks.width(items) + GAP) - GAP);
    }

    @Override
    public int heightIn(int columns) {
        return rows(columns) + (unread > 0 ? 1 : 0);
    }

    @Override
    public List<StyledText> draw(int width, int height) {
        int perRow = perRow(width);
        int shown = Math.min(rows(width), heightIn(width) <= height ? height : Math.max(1, height - 1));
        int first = Math.max(0, Math.min(focus / perRow - shown / 2, rows(width) - shown));
        int columnWidth = Math.min(width, Looks.width(items));
        List<StyledText> rows = new ArrayList<>();
        int end = Math.min(items.size(), (first + shown) * perRow);
        for (int from = first * perRow; from < end; from += perRow) {
            rows.add(StyledText.join(
                    " ".repeat(GAP),
                    items.subList(from, Math.min(end, from + perRow)).stream()
                            .map(item -> item.truncate(columnWidth).align(columnWidth, Align.LEFT))
                            .toList()));
        }
        int hidden = items.size() - (end - first * perRow) + unread;
        if (hidden > 0 && rows.size() < height) {
            rows.add(Looks.FAINT.apply("⋮ " + hidden + " more"));
        }
        return rows;
    }

    private int perRow(int width) {
        return Math.max(1, (width + GAP) / (Looks.width(items) + GAP));
    }

    private int rows(int width) {
        return (items.size() + perRow(width) - 1) / perRow(width);
    }
}
