package dev.whirled.cli.internal;

import dev.whirled.cli.internal.watch.Watching;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that gets the shared options. */
public abstract class Subcommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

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

    /** Returns the error for a command that was called wrongly. */
    protected final ParameterException misuse(String message) {
        return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
