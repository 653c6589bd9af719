package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.project.TestClassPath;
import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.tools.Goals;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A goal that has every module run its screen tests, and then does something with the results. */
@SuppressWarnings({"NullAway.Init", "deprecation"}) // Maven injects the fields; @Component needs no index to do so.
abstract class ScreenTestMojo extends SelectingMojo {

    @Component
    BuildPluginManager plugins;

    /** Makes this goal's requests of the tests. */
    void prepare(GoalFolder goal) {}

    abstract void conclude(Goals goals);

    @Override
    void perform() throws IOException, MojoFailureException {
        Map<MavenProject, Folders> modules = new LinkedHashMap<>();
        for (MavenProject module : modules()) {
            if (hasScreenTests(module)) {
                modules.put(module, foldersOf(module).get(0));
            }
        }
        GoalFolder goal = new GoalFolder(Files.createTempDirectory("whirled-goal"));
        try {
            prepare(goal);
            List<ModuleResults> results = new ArrayList<>();
            for (Map.Entry<MavenProject, Folders> module : modules.entrySet()) {
                TestClassPath classes = classPath(module.getKey());
                new SurefireInvoker(lifecycle, plugins, sessionOf(module.getKey()), goal).run(classes);
                List<Folders> journals = goal.takeJournals();
                for (Folders folders : journals.isEmpty() ? List.of(module.getValue()) : journals) {
                    results.add(ModuleResults.of(folders, classes));
                }
            }
            modules.keySet().forEach(this::warnOfMissingEngines);
            conclude(new Goals(console(), goal.build(), results, patterns()));
        } finally {
            AtomicFiles.deleteTree(goal.folder);
        }
    }

    private static TestClassPath classPath(MavenProject module) {
        return new TestClassPath(Stream.concat(
                        Stream.of(
                                        module.getBuild().getTestOutputDirectory(),
                                        module.getBuild().getOutputDirectory())
                                .map(Path::of),
                        module.getArtifacts().stream()
                                .filter(artifact -> artifact.getFile() != null
                                        && artifact.getArtifactHandler().isAddedToClasspath())
                                .map(artifact -> artifact.getFile().toPath()))
                .toList());
    }

    private boolean hasScreenTests(MavenProject module) throws MojoFailureException {
        Artifact extension = module.getArtifactMap().get("dev.whirled:whirled-junit");
        String version = execution.getMojoDescriptor().getPluginDescriptor().getVersion();
        if (extension == null
                || (module.getPackaging().equals("pom")
                        && !new File(module.getBuild().getTestOutputDirectory()).exists())) {
            return false;
        } else if (!extension.getBaseVersion().equals(version)) {
            throw new MojoFailureException(module.getArtifactId() + " has whirled-junit " + extension.getBaseVersion()
                    + ", but this plugin is " + version + ". Give both the same version.");
        } else if (Boolean.parseBoolean(property(module, "maven.test.skip"))) {
            throw new MojoFailureException(
                    "maven.test.skip keeps the tests of " + module.getArtifactId()
                            + " from being compiled, so their classes may be out of date. Leave it out, or set whirled.skip in that module.");
        } else if (!module.getArtifactMap().containsKey("org.junit.jupiter:junit-jupiter-api")) {
            throw new MojoFailureException(
                    module.getArtifactId()
                            + " has whirled-junit but no JUnit. Add org.junit.jupiter:junit-jupiter, 5.10 or later, in test scope. Tests of JUnit 4 then need org.junit.vintage:junit-vintage-engine beside it.");
        }
        return true;
    }

    private @Nullable String property(MavenProject module, String name) {
        return session.getUserProperties()
                .getProperty(
                        name,
                        session.getSystemProperties()
                                .getProperty(name, module.getProperties().getProperty(name)));
    }
}
