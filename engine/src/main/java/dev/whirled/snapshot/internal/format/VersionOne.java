package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Appearance;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.Row;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.style.PackedStyle;

/** What a file of version 1 has no words for, and so is not compared on. */
final class VersionOne {
    static final long UNKNOWN_ATTRIBUTES = PackedStyle.UNDERLINE_KIND | PackedStyle.OVERLINE;

    private VersionOne() {}

    /** Returns a screen with single underlines only, the usual colours and cursor, and no link, overline or lone mark. */
    static Screen held(Screen screen) {
        Cells cells = ScreenAccess.cellsOf(screen).copy();
        for (int y = 0; y < cells.height(); y++) {
            Row row = cells.row(y);
            for (int from = 0, to; row.mayBeStyled() && from < row.length(); from = to) {
                to = row.endOfRun(from);
                row.restyle(from, to, row.style(from) & ~UNKNOWN_ATTRIBUTES);
                row.decorate(from, to, null);
            }
            for (int x = 0; x < row.length(); x += row.width(x)) {
                if (Graphemes.width(row.glyph(x) & Row.CODE_POINT) == 0) {
                    row.erase(x, x + 1, row.style(x) & PackedStyle.BACKGROUND);
                }
            }
        }
        return ScreenAccess.screenOf(
                cells, screen.cursor().orElse(null), Appearance.USUAL, ScreenAccess.emulationOf(screen));
    }
}
