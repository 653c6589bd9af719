package dev.whirled.diagram.internal;

import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** Lays out the names of pointers under or over a row of items. Names that would touch go on further rows. */
public final class PointerRows {
    private final int width;
    private final char arrow;
    private final List<Placed> placed = new ArrayList<>();
    private final List<Integer> ends = new ArrayList<>();

    private record Placed(int x, int row, StyledText text) {}

    public PointerRows(int width, char arrow) {
        this.width = width;
        this.arrow = arrow;
    }

    /** Adds an arrow at a column, with the name after it, or before it at the right edge. Add from left to right. */
    public void add(int x, StyledText name) {
        if (x + 1 + name.width() <= width || x < name.width()) {
            place(x, StyledText.of(String.valueOf(arrow), name));
        } else {
            place(x - name.width(), StyledText.of(name, String.valueOf(arrow)));
        }
    }

    /** Adds a pointer whose index lies before the first item or after the last. */
    public void addOutside(StyledText name, long index) {
        StyledText text = StyledText.of(index < 0 ? "◄" : "", name, "=" + index, index < 0 ? "" : "►");
        place(index < 0 ? 0 : Math.max(0, width - text.width()), text);
    }

    private void place(int x, StyledText text) {
        int row = 0;
        while (row < ends.size() && ends.get(row) > x) {
            row++;
        }
        if (row == ends.size()) {
            ends.add(0);
        }
        ends.set(row, x + text.width());
        placed.add(new Placed(x, row, text));
    }

    public int rows() {
        return ends.size();
    }

    /** Returns the columns needed, which are more than were given only where a name is too long for them. */
    public int width() {
        return ends.stream().reduce(width, Math::max);
    }

    /** Draws from a row on, downwards or with a step of -1 upwards. With too few rows, a name is cut where the next starts. */
    public void draw(Picture picture, int y, int rows, int step) {
        for (Placed name : rows == 0 ? List.<Placed>of() : placed) {
            int row = Math.min(rows - 1, name.row);
            int room = placed.stream()
                    .filter(next -> next.x > name.x && Math.min(rows - 1, next.row) == row)
                    .mapToInt(next -> next.x - name.x)
                    .min()
                    .orElse(name.text.width());
            picture.text(name.x, y + step * row, room > 1 ? name.text.truncate(room) : name.text, Styles.POINTER);
        }
    }
}
