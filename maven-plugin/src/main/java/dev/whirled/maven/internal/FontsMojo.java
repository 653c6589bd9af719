package dev.whirled.maven.internal;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Shows the title fonts. */
@Mojo(name = "fonts", aggregator = true, threadSafe = true, requiresProject = false)
public final class FontsMojo extends WhirledMojo {
    /** Called by Maven. */
    public FontsMojo() {}

    /** One font to show; by default all. */
    @Parameter(property = "whirled.font")
    @Nullable
    String font;

    /** The sample; by default each font's name. */
    @Parameter(property = "whirled.text")
    @Nullable
    String text;

    @Override
    void perform() throws IOException, MojoFailureException {
        new Invocation(this, "fonts").option("--text", text).word(font).run();
    }
}
