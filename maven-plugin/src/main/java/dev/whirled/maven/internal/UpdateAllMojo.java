package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.tools.Approver;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs the screen tests, and reviews each new or changed screen. Under -B, or with no terminal, approves all. */
@Mojo(name = "update-all", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public class UpdateAllMojo extends ApprovingMojo {
    /** Called by Maven. */
    public UpdateAllMojo() {}

    @Override
    final Approver.Asking asking() {
        return console().interactive() ? Approver.Asking.ON_SCREEN : Approver.Asking.NOBODY;
    }
}
