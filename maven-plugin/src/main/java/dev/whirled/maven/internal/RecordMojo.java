package dev.whirled.maven.internal;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Records a visualization as an asciicast, an SVG, a GIF or a page with a slider, without waiting. */
@Mojo(name = "record", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class RecordMojo extends AppMojo {
    /** Called by Maven. */
    public RecordMojo() {}

    /** The .cast, .svg, .gif or .html file to write; by default the class's name with .cast. */
    @Parameter(property = "whirled.file")
    @Nullable
    String file;

    /** Stops after this many frames. */
    @Parameter(property = "whirled.first")
    @Nullable
    String first;

    /** After a failure, writes the frames up to it, and then fails. */
    @Parameter(property = "whirled.keepOnFailure")
    boolean keepOnFailure;

    /** In a .cast, puts a marker wherever the frames' name changes. */
    @Parameter(property = "whirled.markers")
    boolean markers;

    /** For a GIF, the width of a character in pixels; by default 8. */
    @Parameter(property = "whirled.cellWidth")
    @Nullable
    String cellWidth;

    @Override
    void perform() throws IOException, MojoFailureException {
        invocation("record")
                .option("--first", first)
                .flag("--keep-on-failure", keepOnFailure)
                .flag("--markers", markers)
                .option("--cell-width", cellWidth)
                .word(file)
                .runIn(app);
    }
}
