package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.tools.Approver;
import dev.whirled.snapshot.internal.tools.ResultTools;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that approves from what earlier test runs left, and runs no test. */
abstract class ResultsMojo extends SelectingMojo {
    /** A results folder or a zip of some, as from CI; by default each module's own. */
    @Parameter(property = "whirled.results")
    @Nullable
    String results;

    /** Lists the files and changes nothing. */
    @Parameter(property = "whirled.dryRun")
    boolean dryRun;

    /** Also rewrites passing files of an older format version. */
    @Parameter(property = "whirled.upgrade")
    boolean upgrade;

    abstract Approver.Asking asking();

    @Override
    final void perform() throws MojoFailureException {
        if (results == null ? session.getUserProperties().containsKey("whirled.results") : results.isBlank()) {
            throw new MojoFailureException(
                    "whirled.results is empty. Name a folder or a zip, or leave it out for this checkout's own results.");
        }
        modules().forEach(this::warnOfMissingEngines);
        Console console = console();
        ResultTools.use(
                console,
                modules().stream().flatMap(module -> foldersOf(module).stream()).toList(),
                results == null ? null : console.base().resolve(results).normalize(),
                patterns(),
                tools -> tools.approve(new Approver.Options(asking(), dryRun, upgrade)));
    }
}
