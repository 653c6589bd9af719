package dev.whirled.maven.internal;

import java.util.List;
import java.util.Objects;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that hands a visualization to the command line. */
abstract class AppMojo extends WhirledMojo {
    /** The visualization's class, or a recording; by default the project's only visualization. */
    @Parameter(property = "whirled.app")
    @Nullable
    String app;

    /** The screen's columns and rows, such as 80x24. */
    @Parameter(property = "whirled.size")
    @Nullable
    String size;

    /** The arguments for the visualization's constructor, with commas between them. */
    @Parameter(property = "whirled.appArgs")
    List<String> appArgs = List.of();

    final Invocation invocation(String command) {
        Invocation invocation =
                new Invocation(this, command).option("--size", size).word(app);
        appArgs.forEach(argument -> invocation.option("--arg", Objects.toString(argument, "")));
        return invocation;
    }
}
