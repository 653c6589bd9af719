package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.summary.SummaryOutput;
import dev.whirled.snapshot.internal.tools.ResultTools;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Lists the screens that the last test runs left for review. It runs no test. */
@Mojo(name = "status", aggregator = true, threadSafe = true)
public final class StatusMojo extends SelectingMojo {
    /** A results folder or a zip of some, as from CI; by default each module's own. */
    @Parameter(property = "whirled.results")
    @Nullable
    String results;

    /** text; markdown, for a job summary or a comment; or html, for the report. */
    @Parameter(property = "whirled.format", defaultValue = "text")
    String format = "text";

    /** Writes the markdown or html there, apart from Maven's log. */
    @Parameter(property = "whirled.file")
    @Nullable
    String file;

    /** Called by Maven. */
    public StatusMojo() {}

    @Override
    void perform() {
        Console console = console();
        SummaryOutput output = SummaryOutput.of(format, given("whirled.file", file), console.base());
        String foreign = given("whirled.results", results);
        ResultTools.use(
                console,
                modules().stream().flatMap(module -> foldersOf(module).stream()).toList(),
                foreign == null ? null : console.base().resolve(foreign).normalize(),
                patterns(),
                tools -> tools.status(output));
    }
}
