package dev.whirled.player;

import dev.whirled.animation.Visualization;
import dev.whirled.player.internal.live.PlaySettings;
import dev.whirled.player.internal.live.PlayerLoop;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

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
        PlayerLoop.play(visualization, PlaySettings.of(null, Set.of()));
    }

    /**
     * Plays as {@link #play(Visualization)} does, with options. They change nothing where there is no terminal. The
     * driver runs only once: a restart or a loop shows its frames again, as far back as the player remembers them.
     */
    public static void play(Visualization visualization, PlayOption... options) {
        PlayerLoop.play(visualization, PlaySettings.of(null, Set.copyOf(List.of(options))));
    }

    /**
     * Plays a visualization that is made anew for each restart and each round of a loop, so that its driver runs again.
     *
     * <pre>{@code
     * Player.play(Countdown::new, PlayOption.LOOP);
     * }</pre>
     *
     * @since 0.3.0
     */
    public static void play(Supplier<? extends Visualization> visualization, PlayOption... options) {
        PlayerLoop.play(visualization.get(), new PlaySettings(null, Set.copyOf(List.of(options)), visualization, null));
    }
}
