package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.tools.Goals;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Shows the screens as they render now. It writes no golden file. */
@Mojo(name = "view", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public final class ViewMojo extends ScreenTestMojo {
    /** Called by Maven. */
    public ViewMojo() {}

    /** Plays each animation in the terminal, in place of printing its frames. */
    @Parameter(property = "whirled.play")
    boolean play;

    @Override
    void conclude(Goals goals) {
        goals.view(play);
    }
}
