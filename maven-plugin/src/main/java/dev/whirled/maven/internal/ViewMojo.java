package dev.whirled.maven.internal;

import dev.whirled.junit.internal.review.GoalException;
import dev.whirled.junit.internal.review.Goals;
import dev.whirled.junit.internal.run.Mode;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Shows the screens as they render now. It writes no golden file. */
@Mojo(name = "view", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class ViewMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public ViewMojo() {}

    /** Plays each animation in the terminal, in place of printing its frames. */
    @Parameter(property = "whirled.play")
    boolean play;

    @Override
    Mode mode() {
        return Mode.VIEW;
    }

    @Override
    void conclude(Goals goals) throws GoalException {
        goals.view(play);
    }
}
