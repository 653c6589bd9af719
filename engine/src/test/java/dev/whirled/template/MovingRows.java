package dev.whirled.template;

import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes frames in which stretches of rows move up or down, some rows change, and a gutter may stay behind. */
final class MovingRows {
    private static final List<Style> STYLES = Stream.of("plain", "plain", "plain", "red", "on_blue", "bold underline")
            .map(Style::parse)
            .toList();

    private final Random random;
    private final List<String> pieces;
    private final List<StyledText> rows = new ArrayList<>();
    private final boolean numbered;

    MovingRows(Random random, int height, List<String> pieces) {
        this.random = random;
        this.pieces = pieces;
        numbered = random.nextInt(3) == 0;
        Stream.generate(this::row).limit(height).forEach(rows::add);
    }

    StyledText next() {
        for (int moves = 1 + random.nextInt(2); moves > 0; moves--) {
            int top = random.nextInt(1 + rows.size() / 2);
            int bottom = rows.size() - random.nextInt(1 + (rows.size() - top) / 2);
            Collections.rotate(rows.subList(top, bottom), random.nextInt(7) - 3);
        }
        random.ints(random.nextInt(3), 0, rows.size()).forEach(y -> rows.set(y, row()));
        List<StyledText> lines = new ArrayList<>();
        for (StyledText row : rows) {
            lines.add(StyledText.of(numbered ? lines.size() % 10 + " " : "", row));
        }
        return StyledText.join("\n", lines);
    }

    private StyledText row() {
        return StyledText.of(random.ints(random.nextInt(20), 0, pieces.size())
                .mapToObj(piece -> STYLES.get(random.nextInt(STYLES.size())).apply(pieces.get(piece)))
                .toArray(StyledText[]::new));
    }
}
