package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Screen;
import java.util.List;

/** What a file holds: one screen, or a sequence of one or more screens of one size. */
public record Content(List<Shot> shots, boolean sequence) {
    public static Content of(Screen screen) {
        return new Content(List.of(new Shot("", 0, screen)), false);
    }

    public Screen first() {
        return shots.get(0).screen();
    }

    /** Returns the size, and for a sequence the number of frames, as in a file's first line. */
    public String shape() {
        String size = first().width() + "x" + first().height();
        return sequence ? size + " " + shots.size() + (shots.size() == 1 ? " frame" : " frames") : size;
    }
}
