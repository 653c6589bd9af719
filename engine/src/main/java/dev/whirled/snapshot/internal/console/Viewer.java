package dev.whirled.snapshot.internal.console;

import dev.whirled.player.internal.ScreenSequence;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Legend;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.snapshot.internal.diff.Differences;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.StyledText;

/** Shows a snapshot as it renders now. */
public final class Viewer {
    private Viewer() {}

    public static void show(Console console, Content content, boolean play) {
        if (content.isText()) {
            console.out().println(FrameWriter.body(content));
            return;
        } else if (content.sequence() && play && console.interactive()) {
            ScreenSequence.play(content.shots().stream()
                    .map(shot -> new ScreenSequence.TimedScreen(shot.name(), shot.duration(), shot.screen()))
                    .toList());
            return;
        }
        for (int i = 0; i < content.shots().size(); i++) {
            if (content.sequence()) {
                console.say(Differences.frameLabel(content, i) + " "
                        + content.shots().get(i).durationText());
            }
            print(console, content.shots().get(i).screen());
        }
        if (content.program() != null) {
            console.say(content.program().toString());
        }
    }

    private static void print(Console console, Screen screen) {
        if (console.out().colorDepth() == ColorDepth.NONE) {
            // Without colour, the style lines are the only way to see the styles.
            console.out().println(FrameWriter.body(screen));
            return;
        }
        Screen shown = ScreenAccess.asShown(screen);
        for (int y = 0; y < screen.height(); y++) {
            console.out().println(StyledText.of("|", shown.row(y), "|"));
        }
        screen.cursor().ifPresent(cursor -> console.say(Legend.cursorLine(cursor, ScreenAccess.appearanceOf(screen))));
        console.say("");
    }
}
