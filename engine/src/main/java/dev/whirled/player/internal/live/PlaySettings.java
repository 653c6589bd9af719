package dev.whirled.player.internal.live;

import dev.whirled.animation.Visualization;
import dev.whirled.player.PlayOption;
import dev.whirled.player.internal.Size;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How to play.
 *
 * @param size a fixed size, or null for the terminal's
 * @param again makes a new instance for a restart; without it, a restart shows the history again
 * @param watched the file whose saving restarts the player, or null
 */
public record PlaySettings(
        @Nullable Size size,
        Set<PlayOption> options,
        @Nullable Supplier<? extends Visualization> again,
        @Nullable Path watched) {
    public static PlaySettings of(@Nullable Size size, Set<PlayOption> options) {
        return new PlaySettings(size, options, null, null);
    }
}
