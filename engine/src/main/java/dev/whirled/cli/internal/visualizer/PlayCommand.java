package dev.whirled.cli.internal.visualizer;

import dev.whirled.animation.Visualization;
import dev.whirled.cli.internal.Options;
import dev.whirled.cli.internal.WatchingCommand;
import dev.whirled.cli.internal.recording.Recording;
import dev.whirled.player.PlayOption;
import dev.whirled.player.internal.PlayerLoop;
import dev.whirled.player.internal.Size;
import dev.whirled.text.Output;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "play",
        aliases = "start",
        description = "Play a visualization or a recording.",
        footer = "%nKeys: space pauses, left and right step, + and - change the speed, q quits.")
public final class PlayCommand extends WatchingCommand {
    @Parameters(paramLabel = "APP", arity = "0..1", description = Options.APP_OR_RECORDING)
    @Nullable
    String app;

    @Option(names = "--hold", description = "Stay on the last frame until q, so that you can rewind.")
    boolean hold;

    @Override
    protected void run(Options options) {
        Visualization show = options.programOrRecording(app, Size.ofStdout());
        boolean ownSize = !Output.stdout().isTerminal();
        PlayerLoop.play(
                show,
                ownSize && show instanceof Recording recording ? options.sizeOr(recording.size()) : options.size,
                hold ? Set.of(PlayOption.HINT, PlayOption.HOLD) : Set.of(PlayOption.HINT));
    }
}
