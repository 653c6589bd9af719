package dev.whirled.maven.internal;

import dev.whirled.junit.internal.review.GoalException;
import dev.whirled.junit.internal.review.Goals;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Approves the new and changed screens of the selected tests, without asking. */
@Mojo(name = "save", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class SaveMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public SaveMojo() {}

    /** Lists the files and changes nothing. */
    @Parameter(property = "whirled.dryRun")
    boolean dryRun;

    @Override
    void conclude(Goals goals) throws GoalException {
        goals.approve(false, dryRun);
    }
}
