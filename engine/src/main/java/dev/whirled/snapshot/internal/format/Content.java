package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Screen;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds: one screen, or a sequence of one or more screens of one size.
 *
 * @param shots the screens
 * @param sequence whether they have names and durations
 * @param version the format of the file that this was read from, 0 for the gem's. It takes no part in equality
 */
public record Content(List<Shot> shots, boolean sequence, int version) {
    /** The format that is written. */
    public static final int VERSION = 2;

    public Content(List<Shot> shots, boolean sequence) {
        this(shots, sequence, VERSION);
    }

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

    /** Returns as much of this as a file of a version holds, which is what such a file is compared with. */
    public Content heldBy(int fileVersion) {
        if (fileVersion >= VERSION) {
            return this;
        }
        List<Shot> held = new ArrayList<>();
        for (Shot shot : shots) {
            held.add(new Shot(shot.name(), shot.microseconds(), VersionOne.held(shot.screen())));
        }
        return new Content(held, sequence, fileVersion);
    }

    /** Returns the sentences that someone should read before approving these screens. */
    public List<String> notes() {
        return Notes.on(shots);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Content content && content.sequence == sequence && content.shots.equals(shots);
    }

    @Override
    public int hashCode() {
        return 31 * shots.hashCode() + Boolean.hashCode(sequence);
    }
}
