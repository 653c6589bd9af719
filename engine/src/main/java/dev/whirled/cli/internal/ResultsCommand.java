package dev.whirled.cli.internal;

import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import dev.whirled.snapshot.internal.store.Switches;
import dev.whirled.snapshot.internal.summary.SummaryOutput;
import dev.whirled.snapshot.internal.tools.Approver;
import dev.whirled.snapshot.internal.tools.ResultTools;
import dev.whirled.text.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that work on what test runs have left under the working directory. */
abstract class ResultsCommand implements Runnable {
    private static final String RESULTS =
            "A results folder or a zip of some, as from CI; by default each module's own.";
    private static final String DRY_RUN = "List the files and change nothing.";

    @Option(
            names = "--test",
            paramLabel = "PATTERNS",
            description = "Only these tests, as in GreetingTest, Greet*#greets or !SlowTest.")
    String test = "";

    @Option(
            names = "--screens",
            paramLabel = "FOLDER",
            description = "Each module's folder of golden files; by default src/test/screens.")
    @Nullable
    String screens = System.getProperty(Folders.SCREENS_PROPERTY);

    @Option(
            names = "--output",
            paramLabel = "FOLDER",
            description = "Each module's own results; by default target/whirled or build/whirled.")
    @Nullable
    String output = System.getProperty(Folders.OUTPUT_PROPERTY);

    @Option(
            names = "--module",
            arity = "2",
            paramLabel = "FOLDER RESULTS",
            hideParamSyntax = true,
            description =
                    "A module and the folder of its own results, for each one; by default those found under the working directory.")
    List<Path> named = new ArrayList<>();

    static Console console() {
        Output out = Output.stdout();
        return new Console(
                out,
                Console.repertoireOfStdout(),
                Console.hasSomeoneToAsk(),
                Path.of("").toAbsolutePath(),
                "gradle".equals(System.getProperty("whirled.tool")) ? Tool.GRADLE : Tool.COMMAND_LINE);
    }

    final void use(@Nullable Path results, Consumer<ResultTools> work) {
        Console console = console();
        List<Folders> modules = new ArrayList<>();
        for (int i = 0; i < named.size(); i += 2) {
            modules.add(Folders.ofTool(
                    named.get(i),
                    screens,
                    output != null ? output : named.get(i + 1).toAbsolutePath().toString()));
        }
        if (named.isEmpty()) {
            Modules.under(console.base()).forEach(module -> modules.add(Folders.ofTool(module, screens, output)));
        }
        ResultTools.use(console, modules, results, test, work);
    }

    /** The property is heeded too, since ignoring it would change files. */
    static boolean isDryRun(boolean option) {
        return option || Switches.isOnOrBare(Switches.DRY_RUN, System.getProperty(Switches.DRY_RUN));
    }

    @Command(name = "status", description = "List the screens that wait for approval.")
    static final class StatusCommand extends ResultsCommand {
        @Option(names = "--results", paramLabel = "PATH", description = RESULTS)
        @Nullable
        Path results;

        @Mixin
        final SummaryOptions summary = new SummaryOptions();

        @Override
        public void run() {
            SummaryOutput destination = summary.output();
            use(results, tools -> tools.status(destination));
        }
    }

    @Command(name = "accept", description = "Approve the screens that wait, without asking.")
    static class AcceptCommand extends ResultsCommand {
        @Option(names = "--results", paramLabel = "PATH", description = RESULTS)
        @Nullable
        Path results;

        @Option(names = "--dry-run", description = DRY_RUN)
        boolean dryRun;

        @Option(names = "--upgrade", description = "Also rewrite passing files of an older format version.")
        boolean upgrade;

        Approver.Asking asking() {
            return Approver.Asking.NOBODY;
        }

        @Override
        public final void run() {
            use(results, tools -> tools.approve(new Approver.Options(asking(), isDryRun(dryRun), upgrade)));
        }
    }

    @Command(name = "review", description = "Step through the screens that wait, and approve those that you accept.")
    static final class ReviewCommand extends AcceptCommand {
        @Option(
                names = "--lines",
                description = "Print each change and read a line, where there is no terminal to draw on.")
        boolean lines;

        @Override
        Approver.Asking asking() {
            return lines ? Approver.Asking.IN_LINES : Approver.Asking.ON_SCREEN;
        }
    }

    @Command(name = "prune", description = "Delete the golden files whose class or method is gone.")
    static final class PruneCommand extends ResultsCommand {
        @Option(names = "--dry-run", description = DRY_RUN)
        boolean dryRun;

        @Option(names = "--doubtful", description = "Also delete the files that are listed as doubtful.")
        boolean doubtful;

        @Override
        public void run() {
            use(null, tools -> tools.prune(isDryRun(dryRun), doubtful));
        }
    }
}
