package dev.whirled.maven.internal;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Prints one frame of a visualization. */
@Mojo(name = "still", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class StillMojo extends AppMojo {
    /** Called by Maven. */
    public StillMojo() {}

    /** The frame's name. */
    @Parameter(property = "whirled.frame")
    @Nullable
    String frame;

    /** The frame's arguments, as a JSON object. Without them, the first frame of that name that the driver sends. */
    @Parameter(property = "whirled.args")
    @Nullable
    String args;

    /** Prints the element tree. */
    @Parameter(property = "whirled.template")
    boolean template;

    /** Prints the tree as laid out. */
    @Parameter(property = "whirled.painter")
    boolean painter;

    /** The frame's number, from 1, in place of its name. */
    @Parameter(property = "whirled.frameNumber")
    @Nullable
    String frameNumber;

    /** The .png, .svg, .html or .txt file to write, in place of printing. */
    @Parameter(property = "whirled.picture")
    @Nullable
    String picture;

    /** For a PNG, the width of a character in pixels; by default 8. */
    @Parameter(property = "whirled.cellWidth")
    @Nullable
    String cellWidth;

    @Override
    void perform() throws IOException, MojoFailureException {
        if (frame == null && frameNumber == null) {
            throw new MojoFailureException(
                    "Name the frame with -Dwhirled.frame=NAME or -Dwhirled.frameNumber=N. mvn whirled:frames lists both.");
        }
        invocation("still")
                .flag("--sent", args == null)
                .option("--frame", frameNumber)
                .option("--output", picture)
                .option("--cell-width", cellWidth)
                .flag("--template", template)
                .flag("--painter", painter)
                .word(frame)
                .word(args)
                .runIn(app);
    }
}
