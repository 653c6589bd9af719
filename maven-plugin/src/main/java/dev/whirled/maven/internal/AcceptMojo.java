package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.tools.Approver;
import org.apache.maven.plugins.annotations.Mojo;

/** Approves the screens that the last test runs left, without asking. It runs no test. */
@Mojo(name = "accept", aggregator = true, threadSafe = true)
public final class AcceptMojo extends ResultsMojo {
    /** Called by Maven. */
    public AcceptMojo() {}

    @Override
    Approver.Asking asking() {
        return Approver.Asking.NOBODY;
    }
}
