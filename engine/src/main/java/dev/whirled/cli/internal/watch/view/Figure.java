package dev.whirled.cli.internal.watch.view;

import dev.whirled.text.StyledText;
import java.util.List;
import java.util.stream.Stream;

/**
 * A titled drawing of one of the program's structures.
 *
 * @param width about the columns that it needs to be whole
 * @param height about the rows that it needs, without its title
 * @param isInScope whether the current line can reach it, and not only a caller
 */
record Figure(StyledText title, int width, int height, boolean isInScope, Drawing drawing) {
    /** Returns rows that fit a room. */
    @FunctionalInterface
    interface Drawing {
        List<StyledText> draw(int width, int height);
    }

    /** Returns its title and its drawing. */
    List<StyledText> draw(int columns, int rows) {
        return Stream.concat(Stream.of(Looks.rule(title, columns)), drawing.draw(columns, rows - 1).stream())
                .toList();
    }

    /** Returns the rows that it needs in so many columns. */
    int heightIn(int columns) {
        return drawing instanceof Wrapping wrapping ? wrapping.heightIn(columns) : height;
    }

    /** A drawing that takes more rows where it has fewer columns. */
    interface Wrapping extends Drawing {
        int heightIn(int columns);
    }
}
