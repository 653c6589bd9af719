package dev.whirled.cli.internal.visualizer;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Visualization;
import dev.whirled.animation.VisualizationException;
import dev.whirled.animation.internal.Driver;
import dev.whirled.animation.internal.Step;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.cli.internal.Json;
import dev.whirled.cli.internal.Options;
import dev.whirled.cli.internal.PictureFormat;
import dev.whirled.cli.internal.WatchingCommand;
import dev.whirled.export.Html;
import dev.whirled.export.Svg;
import dev.whirled.export.internal.ScreenText;
import dev.whirled.player.internal.PlayerLoop;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.text.Output;
import dev.whirled.widget.internal.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "still", aliases = "play_frame", description = "Print one frame, given its name and arguments.")
public final class StillCommand extends WatchingCommand {
    @Parameters(
            paramLabel = "[APP] NAME [JSON]",
            arity = "1..3",
            hideParamSyntax = true,
            description = "The visualization, the frame's name, and its arguments as a JSON object.")
    List<String> words = new ArrayList<>();

    @Option(names = "--sent", description = "Run the driver, and take the first frame of that name that it sends.")
    boolean sent;

    @Option(names = "--template", description = "Print the element tree.")
    boolean template;

    @Option(names = "--painter", description = "Print the tree as laid out, with sizes and positions.")
    boolean painter;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), svg or html.")
    PictureFormat format = PictureFormat.TEXT;

    @Override
    protected void run(Options options) {
        boolean hasJson =
                words.size() == 3 || (words.size() == 2 && words.get(1).matches("(?s)\\s*[{\\[].*"));
        int nameAt = words.size() - (hasJson ? 2 : 1);
        String name = words.get(nameAt);
        if (nameAt == 0 && name.endsWith(".java")) {
            throw misuse("Give the frame's name after " + name + ". The frames command lists the names");
        } else if (sent && hasJson) {
            throw misuse("--sent takes the arguments from the driver, so leave the JSON out");
        }
        Frame frame = frame(name, hasJson ? words.get(nameAt + 1) : "{}");
        Visualization program = options.program(nameAt == 0 ? null : words.get(0));
        Size size = options.sizeOr(Size.ofStdout());
        if (sent) {
            printFirstSent(program, name, size);
            return;
        }
        VirtualTime standingStill = VirtualTime.start();
        try (standingStill) {
            print(made(program, frame), size);
        }
    }

    private static Step made(Visualization program, Frame frame) {
        try {
            return new Step(1, frame, Duration.ZERO, Driver.template(program, 1, frame));
        } catch (VisualizationException e) {
            if (!frame.arguments().isEmpty()) {
                throw e;
            }
            throw new VisualizationException(
                    e.getMessage()
                            + "\nIf the frame needs arguments, give them as JSON, or add --sent to take the driver's.",
                    e.getCause());
        }
    }

    private void print(Step step, Size size) {
        Output out = Output.stdout();
        if (template) {
            out.println(step.template().describe().stripTrailing());
        }
        if (painter) {
            out.println(step.template().describe(size.width(), size.height()).stripTrailing());
        }
        if (!template && !painter) {
            Screen screen = step.render(size.width(), size.height());
            CharSequence picture =
                    switch (format) {
                        case TEXT -> ScreenText.of(screen);
                        case SVG -> Svg.of(screen);
                        case HTML -> PictureFormat.page(step.name(), Html.of(screen));
                    };
            out.println(picture);
        }
    }

    private Frame frame(String name, String json) {
        Frame frame = Frame.of(name);
        String problem = "It is not an object";
        try {
            if (Json.read(json, Integer.MAX_VALUE) instanceof Map<?, ?> arguments) {
                for (Map.Entry<?, ?> argument : arguments.entrySet()) {
                    frame = frame.with(argument.getKey().toString(), argument.getValue());
                }
                return frame;
            }
        } catch (IllegalArgumentException e) {
            problem = e.getMessage();
        }
        throw misuse("The arguments must be a JSON object, such as '{\"low\": 1}', but were " + json + "\n" + problem);
    }

    /** Prints inside the run, while the frame's time holds. */
    private void printFirstSent(Visualization program, String name, Size size) {
        AtomicBoolean found = new AtomicBoolean();
        VirtualRun.run(program, VirtualRun.Limits.ofCommand(PlayerLoop.MOST_FRAMES), step -> {
            if (step.name().equals(name)) {
                found.set(true);
                print(step, size);
            }
            return !found.get();
        });
        if (!found.get()) {
            throw new IllegalArgumentException(
                    "The driver sent no frame \"" + name + "\". The frames command lists the names");
        }
    }
}
