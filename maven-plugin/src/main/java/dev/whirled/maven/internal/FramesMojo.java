package dev.whirled.maven.internal;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Lists a visualization's frames, with durations and arguments. */
@Mojo(name = "frames", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class FramesMojo extends AppMojo {
    /** Called by Maven. */
    public FramesMojo() {}

    /** Stops after this many frames. */
    @Parameter(property = "whirled.first")
    @Nullable
    String first;

    @Override
    void perform() throws IOException, MojoFailureException {
        invocation("frames").option("--first", first).runIn(app);
    }
}
