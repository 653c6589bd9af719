package dev.whirled.maven.internal;

import dev.whirled.junit.internal.review.GoalException;
import dev.whirled.junit.internal.review.Goals;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Steps through each new or changed screen for approval. Under -B, or with no terminal, approves all. */
@Mojo(name = "update-all", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public class UpdateAllMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public UpdateAllMojo() {}

    /** Lists the files and changes nothing. */
    @Parameter(property = "whirled.dryRun")
    boolean dryRun;

    @Override
    void conclude(Goals goals) throws GoalException {
        goals.approve(true, dryRun);
    }
}
