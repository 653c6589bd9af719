package dev.whirled.font;

import dev.whirled.text.internal.Graphemes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One line of text as it is drawn, glyph by glyph.
 *
 * <p>As in figlet, the first row gives the width of a glyph and of the line, and other rows keep their own lengths,
 * even in a font whose glyphs are not rectangles. A right-to-left line is built mirrored, so that it too grows at its
 * end.
 */
final class FigLine {
    private static final int NOTHING = 0;

    private final FigFont font;
    private final int[][] rows;
    private final int[] lengths;
    private int previousWidth;
    private int glyphWidth;

    FigLine(FigFont font) {
        this.font = font;
        this.rows = new int[font.height()][0];
        this.lengths = new int[font.height()];
    }

    void add(int codePoint) {
        List<String> found = font.glyphs().getOrDefault(codePoint, font.glyphs().get(0));
        int[][] glyph = new int[rows.length][];
        for (int y = 0; y < rows.length; y++) {
            glyph[y] = found == null
                    ? new int[0]
                    : inDirection(found.get(y).codePoints().toArray());
        }
        previousWidth = glyphWidth;
        glyphWidth = glyph[0].length;
        int width = lengths[0];
        int overlap = Smushing.fits(font) ? overlap(glyph, width) : 0;
        for (int y = 0; y < rows.length; y++) {
            append(y, glyph[y], width, overlap);
        }
    }

    List<String> rows() {
        List<String> drawn = new ArrayList<>();
        for (int y = 0; y < rows.length; y++) {
            StringBuilder row = new StringBuilder();
            for (int codePoint : inDirection(Arrays.copyOf(rows[y], lengths[y]))) {
                row.appendCodePoint(codePoint == font.hardblank() || Graphemes.isControl(codePoint) ? ' ' : codePoint);
            }
            drawn.add(row.toString());
        }
        return drawn;
    }

    /** Returns the columns by which a glyph can move into the line. */
    private int overlap(int[][] glyph, int width) {
        int overlap = font.rightToLeft() ? Math.min(width, glyphWidth) : glyphWidth;
        for (int y = 0; y < rows.length; y++) {
            int lineEdge = Math.max(0, lengths[y] - 1);
            while (lineEdge > 0 && rows[y][lineEdge] == ' ') {
                lineEdge--;
            }
            int glyphEdge = 0;
            while (glyphEdge < glyph[y].length && glyph[y][glyphEdge] == ' ') {
                glyphEdge++;
            }
            int old = lengths[y] == 0 ? ' ' : rows[y][lineEdge];
            boolean shared =
                    old == ' ' || (glyphEdge < glyph[y].length && merge(old, glyph[y][glyphEdge]) != Smushing.APART);
            overlap = Math.min(overlap, glyphEdge + width - 1 - lineEdge + (shared ? 1 : 0));
        }
        return Math.max(0, overlap);
    }

    private void append(int y, int[] glyphRow, int width, int overlap) {
        for (int k = 0; k < overlap; k++) {
            int column = Math.max(0, width - overlap + k);
            if (column < lengths[y]) {
                rows[y][column] = merge(rows[y][column], k < glyphRow.length ? glyphRow[k] : NOTHING);
                lengths[y] = rows[y][column] == NOTHING ? column : lengths[y];
            }
        }
        int added = glyphRow.length - overlap;
        if (added > 0) {
            if (lengths[y] + added > rows[y].length) {
                rows[y] = Arrays.copyOf(rows[y], 2 * (lengths[y] + added));
            }
            System.arraycopy(glyphRow, overlap, rows[y], lengths[y], added);
            lengths[y] += added;
        }
    }

    private int merge(int old, int added) {
        if (old == ' ' || added == ' ') {
            return old == ' ' ? added : old;
        } else if (previousWidth < 2 || glyphWidth < 2) {
            return Smushing.APART;
        }
        return font.rightToLeft() ? Smushing.smush(font, added, old) : Smushing.smush(font, old, added);
    }

    private int[] inDirection(int[] row) {
        if (!font.rightToLeft()) {
            return row;
        }
        int[] mirrored = new int[row.length];
        Arrays.setAll(mirrored, x -> row[row.length - 1 - x]);
        return mirrored;
    }
}
