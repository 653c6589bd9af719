package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.snapshot.internal.tools.Goals;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Prints each template's element tree, with settings, sizes and positions. */
@Mojo(name = "debug", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public final class DebugMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public DebugMojo() {}

    @Override
    void prepare(GoalFolder goal) {
        goal.set(GoalFolder.Request.TREES, true);
    }

    @Override
    void conclude(Goals goals) {
        goals.debug();
    }
}
