package dev.whirled.diagram.internal.array;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.diagram.internal.Picture;
import dev.whirled.diagram.internal.PointerRows;
import dev.whirled.diagram.internal.Room;
import dev.whirled.diagram.internal.Styles;
import dev.whirled.diagram.internal.Window;
import dev.whirled.text.Align;
import dev.whirled.text.StyledText;
import java.util.List;

/** Draws an array as a row of cells. With too few rows, the frame goes first and then the headings. */
final class CellDrawing {
    /** Up to this width, all cells are as wide as the widest, so that a swap moves no line. */
    private static final int WIDEST_EVEN = 6;

    private static final int LEAST_SHORTENED = 12;

    private final ArrayModel array;
    private final Room room;
    private final int length;
    private final int longest;
    private final int even;

    CellDrawing(ArrayModel array, Room room) {
        this.array = array;
        this.room = room;
        length = array.items.length();
        longest = Math.min(room.width() - 2, Math.max(LEAST_SHORTENED, (room.width() - 1) / Math.min(4, length) - 3));
        int widest = array.widest(room, this::ownWidth);
        even = widest <= WIDEST_EVEN ? widest : 1;
    }

    Picture draw() {
        int padding = Window.fits(length, room.width() - 1, i -> size(i, 2)) ? 2 : 0;
        int gapWidth = Labels.count(length).length() + 1;
        List<Window.Part> parts =
                Window.choose(length, room.width() - 1, gapWidth + 1, i -> size(i, padding), array.focus());
        int[] lines = new int[parts.size() + 1];
        int[] middles = new int[parts.size()];
        for (int i = 0; i < parts.size(); i++) {
            lines[i + 1] = lines[i]
                    + (parts.get(i).isGap() ? gapWidth + 1 : size(parts.get(i).index(), padding));
            middles[i] = (lines[i] + lines[i + 1] + 1) / 2;
        }
        PointerRows pointers = array.pointers(parts, middles, lines[parts.size()] + 1);
        int needed = 1 + Math.min(1, pointers.rows());
        boolean headed = array.hasHeadings() && room.height() > needed;
        boolean framed = room.height() >= needed + (headed ? 3 : 2);
        int y = (headed ? 1 : 0) + (framed ? 1 : 0);
        int below = y + (framed ? 2 : 1);
        Picture picture = new Picture(pointers.width(), below + pointers.rows(), room);
        picture.wantsWidth |= padding == 0;
        picture.wantsHeight |= !framed || headed != array.hasHeadings();
        if (framed) {
            picture.frame(0, y - 1, lines[parts.size()] + 1, 3, Styles.FAINT);
        }
        for (int i = 0; i <= parts.size(); i++) {
            picture.put(lines[i], y, '│', Styles.FAINT);
            if (framed && i > 0 && i < parts.size()) {
                picture.put(lines[i], y - 1, '┬', Styles.FAINT);
                picture.put(lines[i], y + 1, '┴', Styles.FAINT);
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            Window.Part part = parts.get(i);
            int x = lines[i] + 1;
            int width = lines[i + 1] - x;
            if (part.isGap()) {
                picture.text(
                        x,
                        y,
                        StyledText.of("+" + Labels.count(part.hidden())).align(width, Align.CENTER),
                        Styles.FAINT);
                if (headed) {
                    picture.put(middles[i], 0, '…', Styles.FAINT);
                }
                continue;
            }
            int index = part.index();
            StyledText value = inCell(array.items.text(index, longest), width);
            picture.text(x, y, value, array.marks.style(index, array.style(index)));
            if (headed) {
                picture.text(x, 0, inCell(array.heading(index, longest), width), array.marks.frameStyle(index));
            }
        }
        pointers.draw(picture, below, picture.height - below, 1);
        return picture;
    }

    private static StyledText inCell(StyledText text, int width) {
        int before = (width - text.width() + 1) / 2;
        return StyledText.of(" ".repeat(before), text, " ".repeat(width - before - text.width()));
    }

    /** With the line after it. */
    private int size(int index, int padding) {
        return array.items.nth(index) < 0 ? Window.UNKNOWN : Math.max(even, ownWidth(index)) + padding + 1;
    }

    private int ownWidth(int index) {
        return Math.max(
                array.items.text(index, longest).width(),
                array.heading(index, longest).width());
    }
}
