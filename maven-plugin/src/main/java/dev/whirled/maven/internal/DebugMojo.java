package dev.whirled.maven.internal;

import dev.whirled.junit.internal.review.GoalException;
import dev.whirled.junit.internal.review.Goals;
import dev.whirled.junit.internal.run.Mode;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Prints each template's element tree, with settings, sizes and positions. */
@Mojo(name = "debug", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class DebugMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public DebugMojo() {}

    @Override
    Mode mode() {
        return Mode.DEBUG;
    }

    @Override
    void conclude(Goals goals) throws GoalException, IOException {
        goals.debug();
    }
}
