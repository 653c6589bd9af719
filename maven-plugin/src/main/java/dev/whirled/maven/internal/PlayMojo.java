package dev.whirled.maven.internal;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Plays a visualization or a recording in the terminal. */
@Mojo(name = "play", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class PlayMojo extends AppMojo {
    /** Called by Maven. */
    public PlayMojo() {}

    /** Stays on the last frame until q, so that one can rewind. */
    @Parameter(property = "whirled.hold")
    boolean hold;

    @Override
    void perform() throws IOException, MojoFailureException {
        invocation("play").flag("--hold", hold).runIn(app);
    }
}
