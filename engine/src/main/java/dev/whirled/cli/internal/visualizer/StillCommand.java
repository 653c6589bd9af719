package dev.whirled.cli.internal.visualizer;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Visualization;
import dev.whirled.animation.VisualizationException;
import dev.whirled.animation.internal.Driver;
import dev.whirled.animation.internal.Step;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.cli.internal.Json;
import dev.whirled.cli.internal.Options;
import dev.whirled.cli.internal.WatchingCommand;
import dev.whirled.cli.internal.picture.PictureOutput;
import dev.whirled.cli.internal.recording.Recording;
import dev.whirled.player.internal.Debuggable;
import dev.whirled.player.internal.Size;
import dev.whirled.player.internal.live.PlayerLoop;
import dev.whirled.screen.Screen;
import dev.whirled.text.Output;
import dev.whirled.widget.internal.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "still",
        aliases = "play_frame",
        description = "Print one frame, given its name and arguments, or its number.")
public final class StillCommand extends WatchingCommand {
    @Parameters(
            paramLabel = "[APP] NAME [JSON]",
            arity = "0..3",
            hideParamSyntax = true,
            description = "The visualization, the frame's name, and its arguments as a JSON object.")
    List<String> words = new ArrayList<>();

    @Option(names = "--sent", description = "Run the driver, and take the first frame of that name that it sends.")
    boolean sent;

    @Option(
            names = "--frame",
            paramLabel = "N",
            description = "Run the driver, and take its frame N, counted from 1. It stands in place of NAME.")
    @Nullable
    Long number;

    @Option(names = "--template", description = "Print the element tree.")
    boolean template;

    @Option(names = "--painter", description = "Print the tree as laid out, with sizes and positions.")
    boolean painter;

    @Mixin
    final PictureOutput output = new PictureOutput();

    private volatile boolean found;

    @Override
    protected void run(Options options) {
        output.check(this::misuse);
        if (output.hasFile() && (template || painter)) {
            throw misuse("--template and --painter print text, so leave --output out");
        }
        Size usual =
                output.hasFile() || output.format() == PictureOutput.Format.PNG ? RecordCommand.USUAL : Size.ofStdout();
        Size size = options.sizeOr(usual);
        if (number != null) {
            if (words.size() > 1 || number < 1) {
                throw misuse("--frame takes a number from 1, in place of the frame's name and arguments");
            }
            Visualization show = options.programOrRecording(words.isEmpty() ? null : words.get(0), usual);
            printNumbered(show, number, show instanceof Recording recording ? options.sizeOr(recording.size()) : size);
        } else if (words.isEmpty()) {
            throw misuse("Give a frame's name, or its number with --frame N. The frames command lists both");
        } else {
            printNamed(options, size);
        }
    }

    private void printNamed(Options options, Size size) {
        boolean hasJson =
                words.size() == 3 || (words.size() == 2 && words.get(1).matches("(?s)\\s*[{\\[].*"));
        int nameAt = words.size() - (hasJson ? 2 : 1);
        String name = words.get(nameAt);
        if (nameAt == 0 && name.endsWith(".java")) {
            throw misuse("Give the frame's name after " + name
                    + ", or its number with --frame N. The frames command lists both");
        } else if (sent && hasJson) {
            throw misuse("--sent takes the arguments from the driver, so leave the JSON out");
        }
        Frame frame = frame(name, hasJson ? words.get(nameAt + 1) : "{}");
        Visualization program = options.program(nameAt == 0 ? null : words.get(0));
        boolean watched = program instanceof Debuggable;
        boolean digits = name.matches("[1-9][0-9]{0,17}") && !hasJson;
        if (watched && digits) {
            printNumbered(program, Long.parseLong(name), size);
            return;
        } else if (digits && !sent) {
            Output.stderr()
                    .println(name + " is taken as a frame's name. For the frame of that number, write --frame " + name
                            + " (with Maven, -Dwhirled.frameNumber=" + name + ").");
        }
        if (sent || watched) {
            printFirst(program, step -> step.name().equals(name), "\"" + name + "\"", size);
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
            output.print(step.name(), screen);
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

    private void printNumbered(Visualization program, long wanted, Size size) {
        printFirst(program, step -> step.number() == wanted, String.valueOf(wanted), size);
    }

    /** Prints inside the run, while the frame's time holds. */
    private void printFirst(Visualization program, Predicate<Step> wanted, String label, Size size) {
        AtomicLong count = new AtomicLong();
        boolean ended = VirtualRun.run(program, VirtualRun.Limits.ofCommand(PlayerLoop.MOST_FRAMES), step -> {
            count.set(step.number());
            if (wanted.test(step)) {
                print(step, size);
                found = true;
            }
            return !found;
        });
        if (!found) {
            endAs(ended ? Debuggable.endingOf(program) : Optional.empty());
            throw new IllegalArgumentException(
                    "The driver sent no frame " + label + " among its " + count + ". The frames command lists them");
        }
    }
}
