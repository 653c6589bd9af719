package dev.whirled.maven.internal;

import java.util.List;
import java.util.Objects;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that hands a visualization to the command line. */
abstract class AppMojo extends WhirledMojo {
    /** A visualization, a class with a main method to watch, or a recording; by default the project's only one. */
    @Parameter(property = "whirled.app")
    @Nullable
    String app;

    /** The screen's columns and rows, such as 80x24. */
    @Parameter(property = "whirled.size")
    @Nullable
    String size;

    /** The arguments for the visualization's constructor or the main method, with commas between them. */
    @Parameter(property = "whirled.appArgs")
    List<String> appArgs = List.of();

    /** The variables of a watched program to show, with commas between them; by default all. */
    @Parameter(property = "whirled.vars")
    @Nullable
    String vars;

    /** The method or line at which to start watching, such as Tree.insert or Tree.java:12. */
    @Parameter(property = "whirled.from")
    @Nullable
    String from;

    /** A line of a watched program's standard input. */
    @Parameter(property = "whirled.input")
    @Nullable
    String input;

    /** The file that is a watched program's standard input. */
    @Parameter(property = "whirled.stdin")
    @Nullable
    String stdin;

    /** How to draw a watched program's arrays of numbers: cells, bars or auto. */
    @Parameter(property = "whirled.arrays")
    @Nullable
    String arrays;

    final Invocation invocation(String command) {
        Invocation invocation = new Invocation(this, command)
                .option("--size", size)
                .option("--vars", vars)
                .option("--from", from)
                .option("--input", input)
                .option("--stdin", stdin)
                .option("--arrays", arrays)
                .word(app);
        appArgs.forEach(argument -> invocation.option("--arg", Objects.toString(argument, "")));
        return invocation;
    }
}
