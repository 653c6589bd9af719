package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.tools.Goals;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Deletes the golden files whose class or method is gone. */
@Mojo(name = "prune", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public final class PruneMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public PruneMojo() {}

    /** Lists the files and deletes nothing. */
    @Parameter(property = "whirled.dryRun")
    boolean dryRun;

    /** Also deletes the files that are listed as doubtful. */
    @Parameter(property = "whirled.doubtful")
    boolean doubtful;

    @Override
    void conclude(Goals goals) {
        goals.prune(dryRun, doubtful);
    }
}
