package dev.whirled.maven.internal;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/** Shows the built-in themes. */
@Mojo(name = "themes", aggregator = true, threadSafe = true, requiresProject = false)
public final class ThemesMojo extends WhirledMojo {
    /** Called by Maven. */
    public ThemesMojo() {}

    @Override
    void perform() throws IOException, MojoFailureException {
        new Invocation(this, "themes").run();
    }
}
