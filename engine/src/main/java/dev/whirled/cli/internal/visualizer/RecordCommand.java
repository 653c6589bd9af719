package dev.whirled.cli.internal.visualizer;

import dev.whirled.animation.Visualization;
import dev.whirled.animation.VisualizationException;
import dev.whirled.cli.internal.Options;
import dev.whirled.cli.internal.WatchingCommand;
import dev.whirled.cli.internal.picture.GifFormat;
import dev.whirled.cli.internal.picture.PixelOptions;
import dev.whirled.cli.internal.picture.SliderPage;
import dev.whirled.cli.internal.recording.Recording;
import dev.whirled.player.internal.Debuggable;
import dev.whirled.player.internal.RecordingFormat;
import dev.whirled.player.internal.RecordingWriter;
import dev.whirled.player.internal.Size;
import dev.whirled.text.Output;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "record", description = "Write an asciicast, an SVG, a GIF or a page with a slider, without waiting.")
public final class RecordCommand extends WatchingCommand {
    static final Size USUAL = new Size(80, 24);
    private static final long MOST_FRAMES = 100_000;
    private static final List<String> ENDINGS = List.of("cast", "svg", "gif", "html");

    @Parameters(
            paramLabel = "[APP] [FILE]",
            arity = "0..2",
            hideParamSyntax = true,
            description =
                    "The visualization or recording, and the .cast, .svg, .gif or .html file to write; by default the class's name with .cast.")
    List<String> words = new ArrayList<>();

    @Mixin
    final FrameLimit limit = new FrameLimit();

    @Option(names = "--keep-on-failure", description = "After a failure, write the frames up to it, and then fail.")
    boolean keepOnFailure;

    @Option(names = "--markers", description = "In a .cast, put a marker wherever the frames' name changes.")
    boolean markers;

    @Mixin
    final PixelOptions pixels = new PixelOptions();

    @Override
    protected void run(Options options) {
        boolean hasFile = words.size() == 2 || (words.size() == 1 && ENDINGS.contains(ending(words.get(0))));
        String target = hasFile ? words.get(words.size() - 1) : null;
        String ending = target == null ? "cast" : ending(target);
        if (!ENDINGS.contains(ending)) {
            throw misuse("Cannot tell what to write to " + target + ": end its name with .cast, .svg, .gif or .html"
                    + (ending.equals("png") ? ". The still command writes a PNG" : ""));
        } else if (markers && !ending.equals("cast")) {
            throw misuse("--markers is for a .cast file");
        } else if (pixels.isGiven() && !ending.equals("gif")) {
            throw misuse("--cell-width is for a .gif file");
        }
        Visualization show = options.programOrRecording(words.size() > (hasFile ? 1 : 0) ? words.get(0) : null, USUAL);
        Size size = options.sizeOr(show instanceof Recording recording ? recording.size() : USUAL);
        RecordingWriter.checkSize(size);
        String name = show instanceof Debuggable program
                ? program.name()
                : show.getClass().getSimpleName();
        Path file = Path.of(target == null ? name + ".cast" : target);
        RecordingFormat format =
                switch (ending) {
                    case "svg" -> RecordingFormat.svg(size);
                    case "gif" -> new GifFormat(pixels.forGif(size));
                    case "html" -> new SliderPage(show instanceof Recording ? "Recording" : name, size);
                    default -> RecordingFormat.cast(size, markers);
                };
        try (RecordingWriter recorder = RecordingWriter.to(file, format)) {
            record(show, size, recorder, file);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
        }
    }

    private void record(Visualization show, Size size, RecordingWriter recorder, Path file) throws IOException {
        Optional<Debuggable.Ending> ending;
        try {
            ending = limit.run(show, MOST_FRAMES, step -> {
                recorder.add(step.name(), step.render(size.width(), size.height()), step.duration());
                return true;
            });
        } catch (VisualizationException e) {
            if (!recorder.isEmpty() && keepOnFailure) {
                finish(recorder, file, ", up to the failure");
            } else if (!recorder.isEmpty()) {
                advise("Nothing was written. To keep the frames up to here, add --keep-on-failure"
                        + " (with Maven, -Dwhirled.keepOnFailure).");
            }
            throw e;
        }
        endAs(ending);
        finish(recorder, file, "");
    }

    private void finish(RecordingWriter recorder, Path file, String remark) throws IOException {
        Output.stdout().println("Recorded " + recorder.finish() + " to " + file + remark);
        pixels.warn();
    }

    private static String ending(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
