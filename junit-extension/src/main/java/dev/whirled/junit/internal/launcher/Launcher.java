package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.Mode;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the screen tests that a {@link Request} names, and writes {@link Results}. It changes no golden file. */
public final class Launcher {
    private Launcher() {}

    /** Takes the file of the request and the file for the results. */
    @SuppressWarnings("CatchAndPrintStackTrace") // The goal shows this JVM's output.
    public static void main(String[] args) {
        int exitCode = 1;
        try {
            Request request = Request.read(Path.of(args[0]));
            // The request may hold secrets given as properties.
            Files.delete(Path.of(args[0]));
            request.systemProperties().forEach(System::setProperty);
            run(request).write(Path.of(args[1]));
            exitCode = 0;
        } catch (IOException | RuntimeException | Error e) {
            e.printStackTrace();
        }
        // A thread that a test left running must not keep the build waiting.
        System.exit(exitCode);
    }

    static Results run(Request request) throws IOException {
        Selection selection = new Selection(request);
        LauncherDiscoveryRequest discovery = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClasspathRoots(Set.copyOf(request.roots())))
                .filters(
                        EngineFilter.includeEngines("junit-jupiter"),
                        (ClassNameFilter) selection::filterClass,
                        selection)
                .configurationParameters(request.parameters())
                .configurationParameter(Mode.PARAMETER, request.mode().name())
                .build();
        ConfigurationParameters parameters = discovery.getConfigurationParameters();
        Folders folders = new Folders(
                Path.of(System.getProperty("basedir", "")),
                parameters.get(Folders.SCREENS_PROPERTY).orElse(null),
                parameters.get(Folders.OUTPUT_PROPERTY).orElse(null));

        Recorder recorder;
        try (LauncherSession session = LauncherFactory.openSession()) {
            TestPlan plan = session.getLauncher().discover(discovery);
            recorder = new Recorder(folders, plan);
            if (!selection.selected().isEmpty()) {
                session.getLauncher().execute(plan, recorder, new Progress());
            } else if (selection.isNarrowed()) {
                // Nothing matched: look at every class after all, for the names that came near.
                selection.widen();
                session.getLauncher().discover(discovery);
            }
        }
        for (String name : selection.unknownToSurefire()) {
            System.out.println("Warning: mvn test does not run " + name
                    + ", because Surefire goes by name. End the name with Test.");
        }
        List<String> obsolete = new ObsoleteFiles(folders, selection, recorder).find();
        return new Results(
                folders,
                selection.selected().stream().map(TestName::selector).toList(),
                selection.others().stream().map(TestName::selector).distinct().toList(),
                recorder.skipped(),
                recorder.outcomes(),
                recorder.failures(),
                obsolete);
    }
}
