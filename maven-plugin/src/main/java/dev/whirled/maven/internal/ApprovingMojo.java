package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.snapshot.internal.tools.Approver;
import dev.whirled.snapshot.internal.tools.Goals;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that runs the screen tests and approves. */
abstract class ApprovingMojo extends ScreenTestMojo {
    /** Lists the files and changes nothing. */
    @Parameter(property = "whirled.dryRun")
    boolean dryRun;

    /** Also rewrites passing files of an older format version. */
    @Parameter(property = "whirled.upgrade")
    boolean upgrade;

    abstract Approver.Asking asking();

    @Override
    final void prepare(GoalFolder goal) {
        if (session.getUserProperties().containsKey("whirled.results")) {
            throw new IllegalArgumentException(
                    "This goal runs the tests, so it takes no whirled.results. Use whirled:review or whirled:accept.");
        }
    }

    @Override
    final void conclude(Goals goals) {
        goals.approve(new Approver.Options(asking(), dryRun, upgrade));
    }
}
