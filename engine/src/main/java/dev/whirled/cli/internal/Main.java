package dev.whirled.cli.internal;

import dev.whirled.animation.VisualizationException;
import dev.whirled.cli.internal.recording.RecordingException;
import dev.whirled.cli.internal.visualizer.FramesCommand;
import dev.whirled.cli.internal.visualizer.LoadingCommand;
import dev.whirled.cli.internal.visualizer.PlayCommand;
import dev.whirled.cli.internal.visualizer.RecordCommand;
import dev.whirled.cli.internal.visualizer.StillCommand;
import dev.whirled.platform.internal.OptionalLibraries;
import dev.whirled.player.internal.HeldOutput;
import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.text.Output;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. It exits with 0, with 1 after a failure, and with 2 when it was called wrongly. */
@Command(
        name = "whirled",
        customSynopsis = "java -jar whirled-cli.jar [-cp PATH] [--size WxH] COMMAND [APP] ...",
        description = "Reviews and shows golden screens, and plays, inspects and records terminal visualizations.",
        footer = {
            "",
            "APP is the name of a class that implements Visualization, or a .java file with",
            "one. Without APP, the only such class in the -cp folders is taken. Any other",
            "class or file with a main method is watched line by line."
        },
        subcommands = {
            ResultsCommand.StatusCommand.class,
            ResultsCommand.ReviewCommand.class,
            ResultsCommand.AcceptCommand.class,
            ResultsCommand.PruneCommand.class,
            ShowCommand.class,
            DiffCommand.class,
            PlayCommand.class,
            FramesCommand.class,
            StillCommand.class,
            LoadingCommand.class,
            RecordCommand.class,
            FontsCommand.class,
            ThemesCommand.class,
            StyleCommand.class,
        })
public final class Main {
    static {
        OptionalLibraries.connect();
        // picocli fills the commands' fields.
        Module engine = Main.class.getModule();
        engine.getPackages().stream()
                .filter(name -> engine.isNamed() && name.startsWith(Main.class.getPackageName()))
                .forEach(name -> engine.addOpens(name, CommandLine.class.getModule()));
    }

    @Mixin
    final Options options = new Options();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        HeldOutput.install();
        System.exit(run(args));
    }

    /** Runs a command, and returns its exit status. */
    public static int run(String... args) {
        CommandLine line = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, unused) -> misused(e))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, command));
        String release = Main.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("whirled " + (release == null ? "(not packaged)" : release));
        if (args.length == 0) {
            line.usage(System.err);
            return CommandLine.ExitCode.USAGE;
        }
        return line.execute(args);
    }

    private static int misused(ParameterException e) {
        StringWriter advice = new StringWriter();
        UnmatchedArgumentException.printSuggestions(e, new PrintWriter(advice));
        CommandLine command = e.getCommandLine();
        if (command.getParent() == null) {
            advice.append(command.getSubcommands().values().stream()
                    .map(CommandLine::getCommandName)
                    .distinct()
                    .collect(Collectors.joining(", ", "The commands are ", ". ")));
        }
        Output.stderr().println(e.getMessage() + "\n" + advice + "Add --help for more.");
        return CommandLine.ExitCode.USAGE;
    }

    /** Prints through Output, which takes the control characters out of whatever a message quotes. */
    private static int failed(Exception e, CommandLine command) {
        Throwable cause = e.getCause();
        if (cause instanceof RecordingException) {
            Output.stderr().println(String.valueOf(cause.getMessage()));
        } else if (e instanceof VisualizationException) {
            Output.stderr().println(e.getMessage() + (cause == null ? "" : "\n" + usersTrace(cause)));
        } else if (e instanceof IllegalArgumentException
                || e instanceof UncheckedIOException
                || e instanceof ToolException
                || e instanceof RecordingException) {
            Output.stderr().println(String.valueOf(e.getMessage()));
        } else {
            Output.stderr().println(trace(e));
        }
        if (command.getCommand() instanceof Subcommand failing
                && !failing.advice().isEmpty()) {
            Output.stderr().println(failing.advice());
        }
        return CommandLine.ExitCode.SOFTWARE;
    }

    /** Leaves out the line that the message has quoted, and the calls that led into the user's code. */
    private static String usersTrace(Throwable cause) {
        cause.setStackTrace(Arrays.stream(cause.getStackTrace())
                .filter(call -> !call.getClassName().matches("dev\\.whirled\\.\\w+\\.internal\\..*|.*picocli\\..*"))
                .toArray(StackTraceElement[]::new));
        String trace = trace(cause);
        String heading = cause.toString();
        return trace.startsWith(heading) ? trace.substring(heading.length()).replaceFirst("^\\R", "") : trace;
    }

    private static String trace(Throwable e) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        return trace.toString().stripTrailing();
    }
}
