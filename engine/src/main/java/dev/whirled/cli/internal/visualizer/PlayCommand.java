package dev.whirled.cli.internal.visualizer;

import dev.whirled.animation.Visualization;
import dev.whirled.cli.internal.Options;
import dev.whirled.cli.internal.WatchingCommand;
import dev.whirled.cli.internal.recording.Recording;
import dev.whirled.player.PlayOption;
import dev.whirled.player.internal.Size;
import dev.whirled.player.internal.live.PlaySettings;
import dev.whirled.player.internal.live.PlayerLoop;
import dev.whirled.text.Output;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "play",
        aliases = "start",
        description = "Play a visualization or a recording.",
        footer = "%nKeys: space pauses, left and right step, ? lists the others, q quits.")
public final class PlayCommand extends WatchingCommand {
    @Parameters(paramLabel = "APP", arity = "0..1", description = Options.APP_OR_RECORDING)
    @Nullable
    String app;

    @Option(
            names = "--hold",
            description = "Stay on the last frame until q, so that you can rewind, also after a failure.")
    boolean hold;

    @Option(names = "--paused", description = "Start paused on the first frame.")
    boolean paused;

    @Option(names = "--loop", description = "Restart after the last frame, until q.")
    boolean loop;

    @Option(names = "--position", description = "Show the frame's number and name while playing too.")
    boolean position;

    @Option(names = "--reload", description = "Stay until q, and play again whenever the file APP is saved.")
    boolean reload;

    @Override
    protected void run(Options options) {
        Visualization show = options.programOrRecording(app, Size.ofStdout());
        if (reload
                && !(show instanceof Recording)
                && (app == null || !app.toLowerCase(Locale.ROOT).endsWith(".java"))) {
            throw misuse("--reload watches a file: name the .java file in place of its class");
        }
        boolean ownSize = !Output.stdout().isTerminal();
        endAs(PlayerLoop.play(
                show,
                new PlaySettings(
                        ownSize && show instanceof Recording recording
                                ? options.sizeOr(recording.size())
                                : options.size,
                        playOptions(),
                        () -> options.programOrRecording(app, Size.ofStdout()),
                        reload && app != null ? Path.of(app) : null)));
    }

    private Set<PlayOption> playOptions() {
        Map<PlayOption, Boolean> given = Map.of(
                PlayOption.HINT,
                true,
                PlayOption.HOLD,
                hold,
                PlayOption.PAUSED,
                paused,
                PlayOption.LOOP,
                loop,
                PlayOption.POSITION,
                position);
        return given.keySet().stream().filter(given::get).collect(Collectors.toSet());
    }
}
