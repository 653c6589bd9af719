package dev.whirled.maven.internal;

import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** The same as update-all. */
@Mojo(name = "update_all", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public final class UpdateAllAliasMojo extends UpdateAllMojo {
    /** Called by Maven. */
    public UpdateAllAliasMojo() {}
}
