package dev.whirled.junit.internal.replace;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.style.Extras;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Replaces text on a screen, and lays its lines out again as if the replacement had been printed. */
public final class ScreenReplacement {
    /**
     * A character, or the end of a line. Only the latter has no width.
     *
     * @param y the row of the cell that it is, or whose place and style it takes
     * @param x that cell's column; for the end of a line, where the line's last blanks start
     * @param inserted whether it is part of a replacement
     */
    private record Piece(int y, int x, String text, int width, boolean inserted) {}

    private final Screen screen;
    private final Cells cells;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable Cursor cursor;

    private ScreenReplacement(Screen screen) {
        this.screen = screen;
        cells = ScreenAccess.cellsOf(screen);
    }

    /**
     * Returns the screen with each match replaced. It grows if it must. One without a cursor is taken to have grown for
     * its text, and gives back the rows that it no longer needs, down to the test's height.
     */
    public static Screen apply(Screen screen, List<Replacement> replacements, int testHeight) {
        ScreenReplacement work = new ScreenReplacement(screen);
        if (replacements.isEmpty() || !work.mayMatch(replacements)) {
            return screen;
        }
        List<Piece> pieces = work.pieces();
        for (Replacement replacement : replacements) {
            pieces = replace(pieces, replacement);
        }
        work.layOut(pieces);
        work.rows.forEach(row -> replaceInLinks(row, replacements));
        return work.toScreen(screen.cursor().isPresent() ? screen.height() : Math.min(screen.height(), testHeight));
    }

    /** Most screens of a launched program have neither of the test's folders on them, and need no pieces. */
    private boolean mayMatch(List<Replacement> replacements) {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            if (row.mayHaveExtras()) {
                return true;
            }
            for (int x = 0, end = endOfText(y); x < end; x += row.width(x)) {
                text.append(row.text(x));
            }
            text.append(runsOn(y) ? "" : "\n");
        }
        return replacements.stream()
                .anyMatch(each -> each.pattern().matcher(text).find());
    }

    private List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            int end = endOfText(y);
            for (int x = 0; x < end; x += row.width(x)) {
                pieces.add(new Piece(y, x, row.text(x), row.width(x), false));
            }
            if (!runsOn(y)) {
                pieces.add(new Piece(y, end, "\n", 0, false));
            }
        }
        return pieces;
    }

    private boolean runsOn(int y) {
        return cells.row(y).wrapsAt() > 0 && y < cells.height() - 1;
    }

    private int endOfText(int y) {
        Row row = cells.row(y);
        if (runsOn(y)) {
            return Math.min(row.wrapsAt(), row.length());
        }
        int end = row.length();
        while (end > 0 && row.glyph(end - 1) == Row.BLANK) {
            end--;
        }
        return end;
    }

    /** A match that touches a character takes all of it. */
    private static List<Piece> replace(List<Piece> pieces, Replacement replacement) {
        Matcher match =
                replacement.pattern().matcher(pieces.stream().map(Piece::text).collect(Collectors.joining()));
        boolean found = Replacement.findText(match);
        List<Piece> result = new ArrayList<>(pieces.size());
        int at = 0;
        for (Piece piece : pieces) {
            int end = at + piece.text.length();
            if (!found || end <= match.start()) {
                result.add(piece);
            }
            while (found && match.start() < end) {
                if (match.start() >= at) {
                    insert(replacement.text().apply(match), piece, result);
                }
                if (match.end() > end) {
                    break;
                }
                found = Replacement.findText(match);
            }
            at = end;
        }
        return result;
    }

    private static void insert(String text, Piece first, List<Piece> result) {
        for (int from = 0, to; from < text.length(); from = to) {
            char c = text.charAt(from);
            to = c < ' ' ? from + 1 : Graphemes.cellEnd(text, from);
            int width = c == '\t' ? 1 : c < ' ' ? 0 : Graphemes.cellWidth(text, from, to);
            if (width > 0 || c == '\n') {
                result.add(new Piece(first.y, first.x, c == '\t' ? " " : text.substring(from, to), width, true));
            }
        }
    }

    private void layOut(List<Piece> pieces) {
        Row row = new Row(cells.width());
        int x = 0;
        for (Piece piece : pieces) {
            if (x > 0 && x + piece.width > row.length()) {
                row.wrapAt(x);
                rows.add(row);
                row = new Row(cells.width());
                x = 0;
            }
            moveCursor(piece, x);
            Row source = cells.row(piece.y);
            if (piece.width == 0) {
                copyLastBlanks(source, piece.inserted ? source.length() : piece.x, row, x);
                rows.add(row);
                row = new Row(cells.width());
                x = 0;
            } else if (!piece.inserted) {
                row.copy(source, piece.x, x, piece.width);
                x += piece.width;
            } else if (piece.width <= row.length()) {
                int styled = Math.min(piece.x, source.length() - 1);
                row.put(x, piece.text, 0, piece.text.length(), piece.width, source.style(styled));
                row.decorate(x, x + piece.width, source.extras(styled));
                x += piece.width;
            }
        }
        if (x > 0 || rows.isEmpty()) {
            rows.add(row);
        }
    }

    /** The last blank is repeated, so that a coloured bar still reaches the edge. */
    private static void copyLastBlanks(Row source, int from, Row row, int to) {
        for (int x = to; x < row.length() && from < source.length(); x++) {
            row.copy(source, Math.min(from + x - to, source.length() - 1), x, 1);
        }
    }

    /** The cursor goes with the first piece that was not before it. */
    private void moveCursor(Piece piece, int x) {
        Cursor old = screen.cursor().orElse(null);
        if (cursor != null || old == null || piece.y < old.row()) {
            return;
        }
        boolean inBlanks = piece.y == old.row() && piece.width == 0 && !piece.inserted;
        if (inBlanks || piece.y > old.row() || piece.x + piece.width > old.column()) {
            int column = x + (inBlanks ? Math.max(0, old.column() - piece.x) : 0);
            cursor = new Cursor(Math.min(column, cells.width() - 1), rows.size(), old.visible());
        }
    }

    private static void replaceInLinks(Row row, List<Replacement> replacements) {
        for (int x = 0, end; row.mayHaveExtras() && x < row.length(); x = end) {
            end = row.endOfRun(x);
            String link = Extras.link(row.extras(x));
            for (Replacement replacement : replacements) {
                link = replacement.applyTo(link);
            }
            if (!link.equals(Extras.link(row.extras(x)))) {
                row.decorate(x, end, Extras.withLink(row.extras(x), link));
            }
        }
    }

    private Screen toScreen(int leastHeight) {
        Row blank = new Row(cells.width());
        Cursor moved = cursor != null
                ? cursor
                : screen.cursor()
                        .map(old -> new Cursor(0, rows.size() - 1, old.visible()))
                        .orElse(null);
        int needed = Math.max(cells.height(), moved == null ? 0 : moved.row() + 1);
        while (rows.size() > needed && rows.get(rows.size() - 1).looksLike(blank)) {
            rows.remove(rows.size() - 1);
        }
        while (rows.size() < leastHeight) {
            rows.add(blank.copy());
        }
        return ScreenAccess.changed(screen, new Cells(rows.toArray(Row[]::new)), moved);
    }
}
