package dev.whirled.junit;

import dev.whirled.junit.internal.replace.Replacement;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.style.Extras;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The parts of a test's screens that change between runs, and are covered before a screen is compared. */
final class Masks {
    private static final int COVER = '▒';

    private record Region(int column, int row, int width, int height) {
        @Override
        public String toString() {
            return "mask of " + width + "x" + height + " cells at column " + column + ", row " + row;
        }
    }

    private final List<Pattern> patterns = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();

    void add(String regex) {
        patterns.add(Pattern.compile(regex));
    }

    void add(int column, int row, int width, int height) {
        Region region = new Region(column, row, width, height);
        if (column < 0 || row < 0 || width < 1 || height < 1) {
            throw new IllegalArgumentException(
                    "There can be no " + region + ": columns and rows count from 0, and sizes from 1");
        }
        regions.add(region);
    }

    /** Returns the masks that text can have, which has no regions. */
    List<Replacement> forText() {
        return patterns.stream()
                .map(pattern -> new Replacement(
                        Pattern.compile(pattern.pattern(), Pattern.MULTILINE),
                        match -> match.group().replaceAll("[^\n]", Character.toString(COVER))))
                .toList();
    }

    Screen applyTo(Screen screen) {
        Cells cells = ScreenAccess.cellsOf(screen).copy();
        if (!patterns.isEmpty()) {
            cover(cells, new RowText(screen, false, true));
            if (RowText.hasWraps(screen)) {
                cover(cells, new RowText(screen, true, true));
            }
            for (int y = 0; y < cells.height(); y++) {
                coverLinks(cells.row(y));
            }
        }
        for (Region region : regions) {
            cover(cells, region);
        }
        return ScreenAccess.changed(screen, cells, screen.cursor().orElse(null));
    }

    private void cover(Cells cells, RowText text) {
        for (Pattern pattern : patterns) {
            for (List<RowText.Columns> match : text.findInLines(pattern)) {
                match.forEach(part -> cells.row(part.row()).repeat(part.from(), part.to(), COVER, 0));
            }
        }
    }

    /** A link's target has no layout to keep, so a match of any length in it becomes one mark. */
    private void coverLinks(Row row) {
        for (int x = 0, end; x < row.length(); x = end) {
            end = row.endOfRun(x);
            String link = Extras.link(row.extras(x));
            String covered = link;
            for (int i = 0; i < patterns.size() && !link.isEmpty(); i++) {
                covered = patterns.get(i)
                        .matcher(covered)
                        .replaceAll(match -> match.group().isEmpty() ? "" : Character.toString(COVER));
            }
            if (!covered.equals(link)) {
                row.decorate(x, end, Extras.withLink(row.extras(x), covered));
            }
        }
    }

    private static void cover(Cells cells, Region region) {
        if (!cells.contains(region.column, region.row)) {
            throw new IllegalArgumentException("The " + region + " (counted from 0) lies outside this " + cells.width()
                    + "x" + cells.height() + " screen");
        }
        int right = region.column + Math.min(region.width, cells.width() - region.column);
        for (int y = 0; y < Math.min(region.height, cells.height() - region.row); y++) {
            cells.row(region.row + y).repeat(region.column, right, COVER, 0);
        }
    }
}
