package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.results.GoalRun;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.review.Goals;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A goal that has every module run its screen tests, and then does something with the results. */
@SuppressWarnings({"NullAway.Init", "deprecation"}) // Maven injects the fields; @Component needs no index to do so.
abstract class ScreenTestMojo extends SelectingMojo {
    @Component
    LifecycleExecutor lifecycle;

    @Component
    BuildPluginManager plugins;

    /** Leaves the tests a note of what this goal wants of them. */
    void prepare(GoalRun run) {}

    abstract void conclude(Goals goals);

    @Override
    void perform() throws IOException, MojoFailureException {
        List<MavenProject> modules = new ArrayList<>();
        for (MavenProject module : modules()) {
            if (hasScreenTests(module)) {
                modules.add(module);
            }
        }
        Map<MavenProject, Folders> folders = new LinkedHashMap<>();
        modules.forEach(module -> folders.put(module, foldersOf(module).get(0)));
        Path folder = Files.createTempDirectory("whirled-goal");
        try {
            GoalRun run = new GoalRun(folder);
            prepare(run);
            runTests(modules, run, folder, false);
            if (!patterns().isBlank()
                    && !run.has(GoalRun.Kind.RAN)
                    && run.failures().isEmpty()) {
                run.note(GoalRun.Kind.WANTS_NAMES);
                runTests(modules, run, folder, true);
                throw Goals.nothingMatches(
                        patterns(),
                        run.notes(GoalRun.Kind.FOUND).stream()
                                .map(note -> note.get(0))
                                .toList());
            }
            conclude(new Goals(console(), run, results(folders, run), patterns()));
        } finally {
            AtomicFiles.deleteTree(folder);
        }
    }

    private void runTests(List<MavenProject> modules, GoalRun run, Path folder, boolean everyClass)
            throws MojoFailureException {
        for (MavenProject module : modules) {
            new SurefireRun(lifecycle, plugins, sessionOf(module)).run(run, folder, everyClass);
        }
    }

    /** The tests say where they left their results, since only they know all of their settings. */
    private static Map<ModuleResults, List<Path>> results(Map<MavenProject, Folders> modules, GoalRun run) {
        List<List<String>> outputs =
                run.notes(GoalRun.Kind.OUTPUT).stream().distinct().toList();
        Map<ModuleResults, List<Path>> results = new LinkedHashMap<>();
        for (List<String> output : outputs) {
            Path place = Path.of(output.get(0));
            Folders folders = new Folders(place, null, output.get(1));
            List<Path> classPath = modules.keySet().stream()
                    .filter(module -> isSameFolder(module.getBasedir().toPath(), place))
                    .flatMap(ScreenTestMojo::classPath)
                    .toList();
            results.put(ModuleResults.of(folders), classPath);
        }
        modules.forEach((module, folders) -> {
            if (outputs.stream().noneMatch(output -> isSameFolder(folders.module, Path.of(output.get(0))))) {
                results.put(ModuleResults.of(folders), classPath(module).toList());
            }
        });
        return results;
    }

    private static boolean isSameFolder(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    private static Stream<Path> classPath(MavenProject module) {
        return Stream.concat(
                Stream.of(Path.of(module.getBuild().getTestOutputDirectory())),
                module.getArtifacts().stream()
                        .map(Artifact::getFile)
                        .filter(Objects::nonNull)
                        .map(File::toPath));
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
                            + " has whirled-junit but no JUnit. Add org.junit.jupiter:junit-jupiter, 5.10 or later, in test scope.");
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
