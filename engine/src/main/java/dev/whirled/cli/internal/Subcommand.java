package dev.whirled.cli.internal;

import dev.whirled.cli.internal.watch.Watching;
import dev.whirled.player.internal.Debuggable.Ending;
import dev.whirled.text.Output;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that gets the shared options. */
public abstract class Subcommand implements Runnable, IExitCodeGenerator {
    @Spec
    @Nullable
    CommandSpec spec;

    private int exitCode;
    private String advice = "";

    protected abstract void run(Options options);

    @Override
    public final void run() {
        Options options = ((Main) Objects.requireNonNull(spec).root().userObject()).options;
        options.watching = watching();
        run(options);
    }

    Watching watching() {
        return Watching.DEFAULTS;
    }

    @Override
    public final int getExitCode() {
        return exitCode;
    }

    /** Passes on how a watched program ended. */
    protected final void endAs(Optional<Ending> ending) {
        ending.ifPresent(end -> {
            exitCode = end.status();
            if (!end.report().isEmpty()) {
                Output.stderr().println(end.report().stripTrailing());
            }
        });
    }

    /** Sets a line to print below the failure that this command is about to throw. */
    protected final void advise(String line) {
        advice = line;
    }

    final String advice() {
        return advice;
    }

    /** Returns the error for a command that was called wrongly. */
    protected final ParameterException misuse(String message) {
        return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
