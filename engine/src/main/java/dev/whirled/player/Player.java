package dev.whirled.player;

import dev.whirled.animation.Visualization;
import dev.whirled.player.internal.PlayerLoop;
import java.util.List;
import java.util.Set;

/**
 * Plays a visualization on the terminal. Space pauses, left and right step, + and - change the speed, ? shows help and
 * q quits.
 *
 * <pre>{@code
 * public static void main(String[] args) {
 *     Player.play(new Countdown());
 * }
 * }</pre>
 */
public final class Player {
    private Player() {}

    /**
     * Plays until the end or q. Then, or when the JVM exits, it restores the terminal and prints the last screen and
     * whatever went to {@code System.out} and {@code System.err} meanwhile. Ctrl-C exits the JVM with status 130. With
     * no terminal it runs the driver without waiting and prints the last screen as plain text.
     *
     * @throws dev.whirled.animation.VisualizationException if the driver, the factory or the loading screen fails
     */
    public static void play(Visualization visualization) {
        PlayerLoop.play(visualization, null, Set.of());
    }

    /** Plays as {@link #play(Visualization)} does, with options. They change nothing where there is no terminal. */
    public static void play(Visualization visualization, PlayOption... options) {
        PlayerLoop.play(visualization, null, Set.copyOf(List.of(options)));
    }
}
