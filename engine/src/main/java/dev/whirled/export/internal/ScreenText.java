package dev.whirled.export.internal;

import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Trimming;
import java.util.ArrayList;
import java.util.List;

/** Turns a screen into lines to print among other output. */
public final class ScreenText {
    private ScreenText() {}

    /** Returns the rows as they look, without the plain blanks at the right and at the bottom. */
    public static StyledText of(Screen screen) {
        List<StyledText> lines = new ArrayList<>();
        Screen shown = ScreenAccess.asShown(screen);
        int used = 0;
        for (int y = 0; y < screen.height(); y++) {
            lines.add(Trimming.withoutPlainSpacesAtEnd(shown.row(y)));
            used = lines.get(y).isEmpty() ? used : y + 1;
        }
        return StyledText.join("\n", lines.subList(0, used));
    }
}
