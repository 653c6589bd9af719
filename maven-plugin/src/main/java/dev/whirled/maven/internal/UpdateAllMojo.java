package dev.whirled.maven.internal;

import dev.whirled.junit.internal.review.GoalException;
import dev.whirled.junit.internal.review.Goals;
import dev.whirled.junit.internal.run.Mode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Steps through each new or changed screen for approval. Under -B, or with no terminal, approves all. */
@Mojo(name = "update-all", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public class UpdateAllMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public UpdateAllMojo() {}

    @Override
    void conclude(Goals goals) throws GoalException {
        goals.approve(true);
    }
}
