package dev.whirled.player.internal;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Visualization;
import dev.whirled.player.PlayOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A visualization of another program, which adds keys to the player and passes on how that program ended. */
public interface Debuggable extends Visualization {
    /**
     * How the program ended.
     *
     * @param status the exit status of the command
     * @param stay whether the player stays on the last frame until q
     * @param note what the player's status line says on the last frame
     * @param report what goes to standard error once the terminal is restored; may be empty
     */
    record Ending(int status, boolean stay, String note, String report) {}

    /** Returns how the program ended, for any visualization whose {@link #drive} has returned. */
    static Optional<Ending> endingOf(Visualization visualization) {
        return visualization instanceof Debuggable program ? program.ending() : Optional.empty();
    }

    /** Returns the keys to add. They take the place of the player's own. */
    default List<SearchKey> keys() {
        return List.of();
    }

    /** Returns the options that hold besides the user's. */
    default Set<PlayOption> playOptions() {
        return Set.of();
    }

    /** Returns how the program ended. It is asked only after {@link #drive} has returned. */
    default Optional<Ending> ending() {
        return Optional.empty();
    }

    /** Returns what a list of the frames shows as a frame's arguments. */
    default Map<String, ?> describe(Frame frame) {
        return frame.arguments();
    }

    /** Returns the name of a recording for which the user gave none. */
    default String name() {
        return getClass().getSimpleName();
    }
}
