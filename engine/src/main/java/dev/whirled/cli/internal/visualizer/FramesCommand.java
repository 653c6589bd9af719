package dev.whirled.cli.internal.visualizer;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Visualization;
import dev.whirled.cli.internal.Options;
import dev.whirled.cli.internal.WatchingCommand;
import dev.whirled.cli.internal.recording.Recording;
import dev.whirled.player.internal.Debuggable;
import dev.whirled.player.internal.Seconds;
import dev.whirled.player.internal.Size;
import dev.whirled.player.internal.live.PlayerLoop;
import dev.whirled.text.Output;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "frames",
        aliases = "list_frames",
        description = "List each frame's number, name, duration and arguments.")
public final class FramesCommand extends WatchingCommand {
    @Parameters(paramLabel = "APP", arity = "0..1", description = Options.APP_OR_RECORDING)
    @Nullable
    String app;

    @Mixin
    final FrameLimit limit = new FrameLimit();

    @Override
    protected void run(Options options) {
        Visualization show = options.programOrRecording(app, Size.ofStdout());
        Output out = Output.stdout().plain();
        endAs(limit.run(show, PlayerLoop.MOST_FRAMES, step -> {
            String arguments = show instanceof Recording
                    ? "{}"
                    : ArgumentsJson.of(
                            show instanceof Debuggable program
                                    ? program.describe(step.frame())
                                    : withNulls(step.frame()));
            out.println(step.number() + "\t" + step.name() + "\t" + Seconds.of(step.duration()) + "s\t" + arguments);
            // A reader such as head has seen enough.
            return out.isOpen();
        }));
    }

    private static Map<String, @Nullable Object> withNulls(Frame frame) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        frame.keys().forEach(key -> all.put(key, null));
        all.putAll(frame.arguments());
        return all;
    }
}
