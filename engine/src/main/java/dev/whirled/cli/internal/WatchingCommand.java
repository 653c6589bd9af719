package dev.whirled.cli.internal;

import dev.whirled.cli.internal.watch.Watching;
import dev.whirled.cli.internal.watch.view.ArrayLook;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose APP may be a program with a main method, and the options for that. */
public abstract class WatchingCommand extends Subcommand {
    @Option(names = "--vars", paramLabel = "NAME", split = ",", description = "Show only these variables.")
    List<String> variables = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "PLACE",
            description = "Start at a method or a line: insert, Tree.insert, 12 or Tree.java:12.")
    @Nullable
    String from;

    @Option(
            names = "--input",
            paramLabel = "TEXT",
            description = "A line of the program's standard input; repeat it for more.")
    List<String> input = new ArrayList<>();

    @Option(
            names = "--stdin",
            paramLabel = "FILE",
            description = "The program's standard input, or - for Whirled's own.")
    @Nullable
    String stdin;

    @Option(names = "--arrays", paramLabel = "LOOK", description = "Draw numbers as cells, bars or auto (the default).")
    @Nullable
    ArrayLook arrays;

    @Option(
            names = "--source-path",
            paramLabel = "PATH",
            description = "The folders with the sources of a compiled program.")
    @Nullable
    String sourcePath;

    @Override
    final Watching watching() {
        return new Watching(variables, from, input, stdin, sourcePath, arrays);
    }
}
