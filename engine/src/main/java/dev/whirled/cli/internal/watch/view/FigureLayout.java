package dev.whirled.cli.internal.watch.view;

import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Arranges figures in bands across the screen. A figure goes beside the others of a band if it fits there, else below one
 * that is lower than its band, and else into a new band.
 */
final class FigureLayout {
    private static final int GAP = 2;
    private static final int NARROWEST = 16;

    /** A title and three rows. */
    private static final int LOWEST = 4;

    private final List<Band> bands = new ArrayList<>();
    private final int width;

    FigureLayout(List<Figure> figures, int width) {
        this.width = width;
        for (Figure figure : figures) {
            if (bands.stream().noneMatch(band -> band.tryToAdd(figure))) {
                bands.add(new Band(figure));
            }
        }
    }

    /** Returns the rows in which all is whole. */
    int height() {
        return height(rows -> rows);
    }

    /**
     * Where there are too few rows, the callers' figures give way first. Then the others are cut, and then the last ones
     * go, which a note names.
     */
    static List<StyledText> draw(List<Figure> figures, int width, int height) {
        List<Figure> shown = new ArrayList<>(figures);
        for (int i = shown.size() - 1; i >= 0 && shown.size() > 1; i--) {
            if (!shown.get(i).isInScope() && new FigureLayout(shown, width).height() > height) {
                shown.remove(i);
            }
        }
        List<String> left = new ArrayList<>();
        while (shown.size() > 1
                && new FigureLayout(shown, width).height(rows -> Math.min(rows, LOWEST)) + Math.min(1, left.size())
                        > height) {
            left.add(0, shown.remove(shown.size() - 1).title().toString().split(" ", 2)[0]);
        }
        List<StyledText> rows = new ArrayList<>(new FigureLayout(shown, width).draw(height - Math.min(1, left.size())));
        if (!left.isEmpty()) {
            rows.add(Looks.FAINT
                    .apply("no room for ", String.join(", ", left), ": choose with --vars")
                    .truncate(width));
        }
        return rows;
    }

    private int height(IntUnaryOperator ofFigure) {
        return bands.stream().mapToInt(band -> band.height(ofFigure)).sum();
    }

    private List<StyledText> draw(int height) {
        return below(
                bands.stream().mapToInt(band -> band.height(rows -> rows)).toArray(),
                height,
                (i, rows) -> bands.get(i).draw(rows));
    }

    private interface Blocks {
        List<StyledText> draw(int index, int rows);
    }

    /** Puts blocks below one another. Missing rows are taken from the tallest; spare ones go to whichever uses them. */
    private static List<StyledText> below(int[] heights, int height, Blocks blocks) {
        int[] given = heights.clone();
        for (int over = IntStream.of(given).sum() - height; over > 0; over--) {
            given[
                    IntStream.range(0, given.length)
                            .boxed()
                            .max(Comparator.comparing(i -> given[i]))
                            .orElseThrow()]--;
        }
        int spare = Math.max(0, height - IntStream.of(given).sum());
        List<StyledText> rows = new ArrayList<>();
        for (int i = 0; i < given.length; i++) {
            int room = given[i] + spare;
            List<StyledText> block = room > 0 ? blocks.draw(i, room) : List.of();
            int used = Math.min(room, Math.max(block.size(), i < given.length - 1 ? given[i] : 0));
            spare = room - used;
            rows.addAll(Looks.exactly(block, used));
        }
        return rows;
    }

    private int needed(Figure figure) {
        return Math.min(
                width,
                Math.max(NARROWEST, Math.max(figure.width(), figure.title().width() + 4)));
    }

    /** Piles of figures, side by side. */
    private final class Band {
        private final List<List<Figure>> piles = new ArrayList<>();

        Band(Figure first) {
            piles.add(new ArrayList<>(List.of(first)));
        }

        boolean tryToAdd(Figure figure) {
            if (GAP + needed(figure) <= spare()) {
                return piles.add(new ArrayList<>(List.of(figure)));
            }
            int tallest = height(rows -> rows);
            Optional<List<Figure>> lowest = piles.stream()
                    .filter(pile -> needed(figure) <= widest(pile) + spare()
                            && IntStream.of(heights(pile)).sum() + 2 <= tallest)
                    .min(Comparator.comparing(
                            pile -> IntStream.of(heights(pile)).sum()));
            lowest.ifPresent(pile -> pile.add(figure));
            return lowest.isPresent();
        }

        int height(IntUnaryOperator ofFigure) {
            return piles.stream()
                    .mapToInt(pile -> IntStream.of(heights(pile)).map(ofFigure).sum())
                    .max()
                    .orElse(0);
        }

        List<StyledText> draw(int height) {
            List<StyledText> rows = List.of();
            int left = 0;
            for (int i = 0; i < piles.size(); i++) {
                List<Figure> pile = piles.get(i);
                int columns = i == piles.size() - 1 ? width - left : columns(pile);
                rows = Looks.beside(
                        rows,
                        left,
                        below(
                                heights(pile),
                                height,
                                (place, room) -> pile.get(place).draw(columns, room)));
                left += columns + GAP;
            }
            return rows;
        }

        private int[] heights(List<Figure> pile) {
            int columns = columns(pile);
            return pile.stream()
                    .mapToInt(figure -> 1 + figure.heightIn(columns))
                    .toArray();
        }

        /** Returns what a pile needs, and an even part of what the band has left. */
        private int columns(List<Figure> pile) {
            return widest(pile) + spare() / piles.size();
        }

        private int widest(List<Figure> pile) {
            return pile.stream().mapToInt(FigureLayout.this::needed).max().orElse(0);
        }

        private int spare() {
            return width - piles.stream().mapToInt(this::widest).sum() - GAP * (piles.size() - 1);
        }
    }
}
