package dev.whirled.maven.internal;

import dev.whirled.junit.internal.review.GoalException;
import dev.whirled.junit.internal.review.Goals;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Deletes the golden files that no test uses. */
@Mojo(name = "prune", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class PruneMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public PruneMojo() {}

    /** Lists the files and deletes nothing. */
    @Parameter(property = "whirled.dryRun")
    boolean dryRun;

    @Override
    void conclude(Goals goals) throws GoalException {
        goals.prune(dryRun);
    }
}
