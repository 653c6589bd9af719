package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.tools.Approver;
import org.apache.maven.plugins.annotations.Mojo;

/** Steps through the screens that the last test runs left for approval. It runs no test, and needs a terminal. */
@Mojo(name = "review", aggregator = true, threadSafe = true)
public final class ReviewMojo extends ResultsMojo {
    /** Called by Maven. */
    public ReviewMojo() {}

    @Override
    Approver.Asking asking() {
        return Approver.Asking.ON_SCREEN;
    }
}
