package dev.whirled.cli.internal.visualizer;

import dev.whirled.animation.Visualization;
import dev.whirled.cli.internal.Options;
import dev.whirled.cli.internal.WatchingCommand;
import dev.whirled.cli.internal.recording.Recording;
import dev.whirled.player.internal.RecordingWriter;
import dev.whirled.player.internal.Size;
import dev.whirled.text.Output;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "record", description = "Write an asciicast or an animated SVG, without waiting.")
public final class RecordCommand extends WatchingCommand {
    private static final Size USUAL = new Size(80, 24);
    private static final long MOST_FRAMES = 100_000;

    @Parameters(
            paramLabel = "[APP] [FILE]",
            arity = "0..2",
            hideParamSyntax = true,
            description =
                    "The visualization or recording, and the .cast or .svg file to write; by default the class's name with .cast.")
    List<String> words = new ArrayList<>();

    @Mixin
    final FrameLimit limit = new FrameLimit();

    @Override
    protected void run(Options options) {
        boolean hasFile = words.size() == 2 || (words.size() == 1 && RecordingWriter.canWrite(words.get(0)));
        String target = hasFile ? words.get(words.size() - 1) : null;
        if (target != null && !RecordingWriter.canWrite(target)) {
            throw misuse("Cannot tell what to write to " + target + ": end its name with .cast or .svg");
        }
        Visualization show = options.programOrRecording(words.size() > (hasFile ? 1 : 0) ? words.get(0) : null, USUAL);
        Size size = options.sizeOr(show instanceof Recording recording ? recording.size() : USUAL);
        Path file = Path.of(target == null ? show.getClass().getSimpleName() + ".cast" : target);
        try (RecordingWriter recorder = RecordingWriter.to(file, size)) {
            limit.run(show, MOST_FRAMES, step -> {
                recorder.add(step.render(size.width(), size.height()), step.duration());
                return true;
            });
            Output.stdout().println("Recorded " + recorder.finish() + " to " + file);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
        }
    }
}
