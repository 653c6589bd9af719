package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.tools.Approver;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs the screen tests, and approves the new and changed screens without asking. */
@Mojo(name = "save", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public final class SaveMojo extends ApprovingMojo {
    /** Called by Maven. */
    public SaveMojo() {}

    @Override
    Approver.Asking asking() {
        return Approver.Asking.NOBODY;
    }
}
