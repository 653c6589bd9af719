package dev.whirled.cli.internal.watch.view;

import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts figures side by side while they fit, and shares the rows between those lines of figures. */
final class FigureLayout {
    private static final int GAP = 2;
    private static final int NARROWEST = 16;
    /** A title and one row. */
    private static final int LOWEST = 2;

    private final List<List<Figure>> lines = new ArrayList<>();
    private final int width;

    FigureLayout(List<Figure> figures, int width) {
        this.width = width;
        int used = width;
        for (Figure figure : figures) {
            if (used + GAP + needed(figure) > width) {
                lines.add(new ArrayList<>());
                used = -GAP;
            }
            lines.get(lines.size() - 1).add(figure);
            used += GAP + needed(figure);
        }
    }

    /** Returns the rows in which all is whole. */
    int height() {
        return lines.stream().mapToInt(this::height).sum();
    }

    /** Where there are too few rows, the callers' figures go first, and then the last ones, which a note names. */
    static List<StyledText> draw(List<Figure> figures, int width, int height) {
        List<Figure> shown = new ArrayList<>(figures);
        List<StyledText> left = new ArrayList<>();
        while (shown.size() > 1 && new FigureLayout(shown, width).leastHeight() + Math.min(1, left.size()) > height) {
            int last = IntStream.range(0, shown.size())
                    .filter(i -> !shown.get(i).isInScope())
                    .max()
                    .orElse(shown.size() - 1);
            Figure dropped = shown.remove(last);
            if (dropped.isInScope()) {
                left.add(0, StyledText.of(dropped.title().toString().split(" ", 2)[0]));
            }
        }
        List<StyledText> rows = new ArrayList<>(new FigureLayout(shown, width).draw(height - Math.min(1, left.size())));
        if (!left.isEmpty()) {
            rows.add(Looks.FAINT
                    .apply("no room for ", StyledText.join(", ", left), ": choose with --vars")
                    .truncate(width));
        }
        return rows;
    }

    private int leastHeight() {
        return lines.stream()
                .mapToInt(line -> Math.min(height(line), LOWEST + 2))
                .sum();
    }

    private List<StyledText> draw(int height) {
        int[] heights = lines.stream().mapToInt(this::height).toArray();
        for (int over = IntStream.of(heights).sum() - height; over > 0; over--) {
            int tallest = IntStream.range(0, heights.length)
                    .boxed()
                    .max(Comparator.comparing(i -> heights[i]))
                    .orElseThrow();
            heights[tallest]--;
        }
        int spare = Math.max(0, height - IntStream.of(heights).sum());
        List<StyledText> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<StyledText> block = draw(lines.get(i), heights[i] + spare);
            spare = Math.min(spare, heights[i] + spare - block.size());
            rows.addAll(Looks.exactly(block, Math.max(heights[i], block.size())));
        }
        return rows;
    }

    private List<StyledText> draw(List<Figure> line, int height) {
        List<StyledText> rows = List.of();
        int column = 0;
        for (int i = 0; i < line.size() && height > 0; i++) {
            Figure figure = line.get(i);
            int columns = i == line.size() - 1 ? width - column : columns(line, figure);
            List<StyledText> block = new ArrayList<>(List.of(Looks.rule(figure.title(), columns)));
            block.addAll(figure.drawing().draw(columns, height - 1));
            rows = Looks.beside(rows, column, block);
            column += columns + GAP;
        }
        return rows.subList(0, Math.min(rows.size(), height));
    }

    private int height(List<Figure> line) {
        return 1
                + line.stream()
                        .mapToInt(figure -> figure.heightIn(columns(line, figure)))
                        .max()
                        .orElse(0);
    }

    /** Returns what a figure needs, and an even part of what its line has left. */
    private int columns(List<Figure> line, Figure figure) {
        int spare = width - line.stream().mapToInt(this::needed).sum() - GAP * (line.size() - 1);
        return needed(figure) + spare / line.size();
    }

    private int needed(Figure figure) {
        return Math.min(
                width,
                Math.max(NARROWEST, Math.max(figure.width(), figure.title().width() + 4)));
    }
}
