package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.tools.Goals;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Runs the screen tests, shows what changed, and fails unless all pass. */
@Mojo(name = "run", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public final class RunMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public RunMojo() {}

    /** Also fails on obsolete files, for CI. */
    @Parameter(property = "whirled.strict")
    boolean strict;

    /** With whirled.strict, fails on the files that are listed as doubtful too. */
    @Parameter(property = "whirled.doubtful")
    boolean doubtful;

    /** A visualization to play, in place of running tests. */
    @Parameter(property = "whirled.app")
    @Nullable
    String app;

    /** With whirled.app, the size to play at, such as 80x24. */
    @Parameter(property = "whirled.size")
    @Nullable
    String size;

    @Override
    void perform() throws IOException, MojoFailureException {
        if (app == null) {
            super.perform();
        } else {
            new Invocation(this, "play").option("--size", size).word(app).runIn(app);
        }
    }

    @Override
    void conclude(Goals goals) {
        goals.run(strict, doubtful);
    }
}
