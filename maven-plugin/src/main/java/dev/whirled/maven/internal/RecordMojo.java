package dev.whirled.maven.internal;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Records a visualization as an asciicast or an animated SVG, without waiting. */
@Mojo(name = "record", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class RecordMojo extends AppMojo {
    /** Called by Maven. */
    public RecordMojo() {}

    /** The .cast or .svg file to write; by default the class's name with .cast. */
    @Parameter(property = "whirled.file")
    @Nullable
    String file;

    /** Stops after this many frames. */
    @Parameter(property = "whirled.first")
    @Nullable
    String first;

    @Override
    void perform() throws IOException, MojoFailureException {
        invocation("record").option("--first", first).word(file).runIn(app);
    }
}
