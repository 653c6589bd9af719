package dev.whirled.player.internal;

import static dev.whirled.template.Elements.box;

import dev.whirled.animation.internal.Step;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.screen.internal.StyledRows;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Attribute;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;

/** What the player draws over the picture: its state, unless that is plain playing, a note, and its help. */
final class Overlay {
    private static final String KEYS = """
            space  pause or play
            ← →    step back or forward
            + -    faster or slower
            ?      this help
            q      quit""";

    private Overlay() {}

    static Screen over(Screen picture, Size terminal, Playback playback, String note, boolean help) {
        StringJoiner status = new StringJoiner(" · ", " ", " ").setEmptyValue("");
        Step step = playback.current();
        if (playback.isPaused()) {
            status.add(step == null ? "paused" : "paused · frame " + step.number() + " · " + step.name());
        }
        if (playback.speed() != 1) {
            status.add(BigDecimal.valueOf(playback.speed()).stripTrailingZeros().toPlainString() + "x");
        }
        if (!note.isEmpty()) {
            status.add(note);
        }
        if (status.length() == 0 && !help) {
            return picture;
        }
        int width = terminal.width();
        Cells cells = new Cells(width, terminal.height());
        for (int y = 0; y < Math.min(picture.height(), cells.height()); y++) {
            cells.row(y).copy(ScreenAccess.cellsOf(picture).row(y), 0, 0, Math.min(width, picture.width()));
        }
        StyledText badge = Style.NONE.with(Attribute.INVERSE).apply(status.toString());
        StyledRows.write(cells.row(cells.height() - 1), Math.max(0, width - badge.width()), badge, 0, 0, width);
        if (help) {
            centre(
                    cells,
                    box(KEYS)
                            .border(BorderStyle.SOFT)
                            .title(TitleSlot.TOP_CENTER, " Keys ")
                            .padding(Insets.of(0, 1))
                            .toText(width));
        }
        return ScreenAccess.screenOf(cells, null);
    }

    private static void centre(Cells cells, StyledText text) {
        List<StyledText> lines = text.lines();
        int left = Math.max(0, (cells.width() - text.width()) / 2);
        int top = Math.max(0, (cells.height() - lines.size()) / 2);
        for (int y = 0; y < Math.min(lines.size(), cells.height()); y++) {
            StyledRows.write(cells.row(top + y), left, lines.get(y), 0, 0, cells.width());
        }
    }
}
