package dev.whirled.maven.internal;

import dev.whirled.junit.internal.launcher.Request;
import dev.whirled.junit.internal.launcher.Results;
import dev.whirled.junit.internal.review.Console;
import dev.whirled.junit.internal.review.GoalException;
import dev.whirled.junit.internal.review.Goals;
import dev.whirled.junit.internal.run.Mode;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.Output;
import dev.whirled.text.internal.ColorSupport;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** A goal that runs every module's screen tests, and then does something with the results. */
@SuppressWarnings({"NullAway.Init", "deprecation"}) // Maven injects the fields; @Component needs no index to do so.
abstract class ScreenTestMojo extends WhirledMojo {
    private static final String LAUNCHER = "dev.whirled.junit.internal.launcher.Launcher";

    /** The tests to run, as in Surefire: GreetingTest, Greet*#greets or !SlowTest. */
    @Parameter(property = "test")
    @Nullable
    String test;

    @Component
    RepositorySystem repositories;

    Mode mode() {
        return Mode.COLLECT;
    }

    abstract void conclude(Goals goals) throws GoalException, IOException;

    @Override
    void perform() throws IOException, MojoFailureException {
        String patterns = test == null ? "" : test;
        List<Results> results = new ArrayList<>();
        for (MavenProject module : modules()) {
            Artifact extension =
                    TestClasspath.find(module, "dev.whirled", "whirled-junit").orElse(null);
            if (extension != null) {
                launch(module, extension, patterns).ifPresent(results::add);
            }
        }
        try {
            conclude(new Goals(console(), results, patterns));
        } catch (GoalException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    private Optional<Results> launch(MavenProject module, Artifact extension, String patterns)
            throws IOException, MojoFailureException {
        PluginDescriptor plugin = execution.getMojoDescriptor().getPluginDescriptor();
        if (!extension.getBaseVersion().equals(plugin.getVersion())) {
            throw new MojoFailureException(module.getArtifactId() + " has whirled-junit " + extension.getBaseVersion()
                    + ", but this plugin is " + plugin.getVersion() + ". Give both the same version.");
        }
        SurefireSettings surefire = new SurefireSettings(sessionOf(module), execution);
        if (Boolean.parseBoolean(surefire.property("maven.test.skip"))) {
            throw new MojoFailureException(
                    "maven.test.skip keeps the tests of " + module.getArtifactId()
                            + " from being compiled, so their classes may be out of date. Leave it out, or set whirled.skip in that module.");
        }
        TestClasspath classpath = new TestClasspath(repositories, session, module);
        List<Path> roots = classpath.scannedRoots(surefire);
        if (roots.isEmpty()) {
            return Optional.empty();
        }
        Path folder = Files.createDirectories(Path.of(module.getBuild().getDirectory(), "whirled"));
        Path request = Files.createTempFile(folder, "request", "");
        Path results = folder.resolve(request.getFileName() + ".results");
        try {
            new Request(
                            mode(),
                            roots,
                            patterns,
                            String.join(",", surefire.list("includes", "surefire.includes")),
                            String.join(",", surefire.list("excludes", "surefire.excludes")),
                            surefire.value("groups", "groups"),
                            surefire.value("excludedGroups", "excludedGroups"),
                            surefire.systemProperties(),
                            surefire.junitParameters())
                    .write(request);
            String jvm = surefire.value("jvm", "jvm");
            Fork fork = new Fork(
                    jvm.isEmpty() ? toolchainJava(module) : jvm,
                    surefire.jvmOptions(),
                    classpath.elements(surefire, plugin));
            fork.builder.directory(
                    Files.createDirectories(surefire.workingDirectory()).toFile());
            surefire.list("excludedEnvironmentVariables", "surefire.excludedEnvironmentVariables")
                    .forEach(fork.builder.environment()::remove);
            fork.builder.environment().putAll(surefire.environment());
            int exitCode = fork.runPiped(LAUNCHER, List.of(request.toString(), results.toString()));
            if (!Files.exists(results)) {
                throw new MojoFailureException("The JVM with the screen tests of " + module.getArtifactId()
                        + " ended early, with exit code " + exitCode
                        + ". See its output above; a test may have called System.exit. Nothing was saved.");
            }
            return Optional.of(Results.read(results));
        } finally {
            Files.deleteIfExists(request);
            Files.deleteIfExists(results);
        }
    }

    /** Someone is there all the same, so it must not be taken for leave to approve everything. */
    @SuppressWarnings("SystemConsoleNull") // Where it is never null, the worst is a request for -B.
    private static boolean isOnDumbTerminal() {
        return ColorSupport.isDumb(System.getenv()) && System.console() != null;
    }

    private Console console() {
        Output stdout = Output.stdout();
        boolean interactive = session.getRequest().isInteractiveMode() && (stdout.isTerminal() || isOnDumbTerminal());
        String wanted = session.getUserProperties().getProperty("style.color", "auto");
        boolean styled = wanted.equals("always")
                || (!wanted.equals("never") && ColorSupport.writesStyles(System.getenv(), interactive));
        ColorDepth depth = ColorSupport.depth(System.getenv());
        // Maven's own stream rewrites escapes as it sees fit, so styled text goes around it.
        Output out =
                styled ? Output.of(new FileOutputStream(FileDescriptor.out)).colorDepth(depth) : stdout.plain();
        return new Console(out, Repertoire.ofConsole(), interactive, Path.of(session.getExecutionRootDirectory()));
    }
}
