package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.EmulationDetails;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.internal.Graphemes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Words the ways in which a terminal's screen may differ from what a person would see in their own terminal. */
final class Notes {
    private Notes() {}

    static List<String> on(List<Shot> shots) {
        Set<String> unsupported = new LinkedHashSet<>();
        String widths = null;
        for (Shot shot : shots) {
            EmulationDetails emulation = ScreenAccess.emulationOf(shot.screen());
            if (emulation != null) {
                unsupported.addAll(emulation.unsupported());
                widths = widths == null ? onWidths(shot.screen(), emulation.codePointWidths()) : widths;
            }
        }
        List<String> notes = new ArrayList<>();
        if (widths != null) {
            notes.add(widths);
        }
        if (!unsupported.isEmpty()) {
            notes.add("The program sent " + String.join(" and ", unsupported)
                    + ", which Whirled does not support: the screen is without that, and no test sees it change.");
        }
        return notes;
    }

    private static @Nullable String onWidths(Screen screen, boolean codePointWidths) {
        Cells cells = ScreenAccess.cellsOf(screen);
        for (int y = 0; y < cells.height(); y++) {
            StringBuilder text = cells.row(y).appendText(0, cells.width(), new StringBuilder());
            for (int start = 0, end; start < text.length(); start = end) {
                end = Graphemes.cellEnd(text, start);
                if (Graphemes.cellWidth(text, start, end) != byCodePoint(text, start, end)) {
                    return "Terminals disagree on the width of " + spelled(text.substring(start, end)) + " in row "
                            + (y + 1) + ". "
                            + (codePointWidths
                                    ? "This one has widthRule(WidthRule.CODE_POINT); the default is WidthRule.GRAPHEME."
                                    : "If the program counts as wcwidth does, as vim and ncurses do, call"
                                            + " widthRule(WidthRule.CODE_POINT) on the VirtualTerminal or Emulator.");
                }
            }
        }
        return null;
    }

    private static int byCodePoint(StringBuilder text, int start, int end) {
        int width = 0;
        for (int at = start; at < end; at = text.offsetByCodePoints(at, 1)) {
            width += Graphemes.wcwidth(text.codePointAt(at));
        }
        return width;
    }

    private static String spelled(String cell) {
        return cell.codePoints().mapToObj("U+%04X"::formatted).collect(Collectors.joining(" ", cell + " (", ")"));
    }
}
