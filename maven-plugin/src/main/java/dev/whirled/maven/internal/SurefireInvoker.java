package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.project.TestClassPath;
import dev.whirled.snapshot.internal.results.GoalFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Runs the test phase of a compiled module, with its own Surefire and every execution of it, for screen tests only. */
final class SurefireInvoker {
    private static final String WHIRLED = "dev.whirled:whirled-maven-plugin";
    static final String SUREFIRE = "org.apache.maven.plugins:maven-surefire-plugin";

    /** Before this, Surefire knows no JUnit 5 or brings a launcher that has no filters, so {@link #STAND_IN} runs. */
    private static final ComparableVersion OLDEST = new ComparableVersion("3.0.0");

    private static final String STAND_IN = "3.5.4";

    private static final List<String> SKIPS = List.of("skipTests", "skipExec", "skip");

    private final LifecycleExecutor lifecycle;
    private final BuildPluginManager plugins;
    private final MavenSession session;
    private final MavenProject project;
    private final GoalFolder goal;

    /** Takes a session of its own, whose current project is the module. */
    SurefireInvoker(LifecycleExecutor lifecycle, BuildPluginManager plugins, MavenSession session, GoalFolder goal) {
        this.goal = goal;
        this.lifecycle = lifecycle;
        this.plugins = plugins;
        this.session = session;
        MavenProject module = session.getCurrentProject();
        // The compiled project has what plugins set on the way, such as JaCoCo's argLine.
        project = module.getExecutionProject().clone();
        project.setResolvedArtifacts(module.getArtifacts());
        project.setArtifactFilter(artifact -> true);
        session.setCurrentProject(project);
    }

    /** Runs the tests. Those that fail are in the journals, and any other failure is thrown. */
    void run(TestClassPath classes) throws IOException, MojoFailureException {
        for (MojoExecution execution : plan()) {
            if (isSurefire(execution)) {
                goal.set(
                        GoalFolder.Request.RERUNS,
                        valueOf(execution, "rerunFailingTestsCount").matches("0*[1-9]\\d*"));
                goal.set(GoalFolder.Request.ALL_TESTS, addsToTheClassPath(execution) || classes.mayCallSnapshotRun());
                configure(execution);
            }
            long failed = goal.failedTests();
            try {
                // With several forks, Surefire looks for tests in Maven's own JVM first.
                System.setProperty(GoalFolder.PROPERTY, goal.folder.toString());
                plugins.executeMojo(session, execution);
                checkEnded(null);
            } catch (MojoFailureException
                    | MojoExecutionException
                    | PluginConfigurationException
                    | PluginManagerException e) {
                checkEnded(e);
                // Surefire has one exception for failed tests and for a fork that timed out, so only its words tell
                // them apart.
                if (goal.failedTests() <= failed
                        || String.valueOf(e.getMessage()).contains("fork")) {
                    throw new MojoFailureException(
                            "The tests of " + project.getArtifactId()
                                    + " failed the build or did not run to their end, so nothing was saved. "
                                    + e.getMessage(),
                            e);
                }
            } finally {
                System.clearProperty(GoalFolder.PROPERTY);
            }
        }
    }

    /** Tells whether the tests have classes that the module's own class path does not show. */
    private boolean addsToTheClassPath(MojoExecution execution) {
        return !execution.getPlugin().getDependencies().isEmpty()
                || !Path.of(valueOf(execution, "testClassesDirectory"))
                        .equals(Path.of(project.getBuild().getTestOutputDirectory()))
                || Stream.of("additionalClasspathElements", "additionalClasspathDependencies")
                        .anyMatch(name -> {
                            Xpp3Dom setting = execution.getConfiguration().getChild(name);
                            return setting != null
                                    && (setting.getChildCount() > 0
                                            || !valueOf(execution, name).isEmpty());
                        });
    }

    private void checkEnded(@Nullable Exception cause) throws MojoFailureException {
        if (goal.hasUnendedTests()) {
            String code = cause == null
                    ? ""
                    : String.valueOf(cause.getMessage()).replaceFirst("(?s).*?Process Exit Code: (\\d+).*|.*", "$1");
            throw new MojoFailureException(
                    "The JVM with the screen tests of " + project.getArtifactId() + " ended early"
                            + (code.isEmpty() ? "" : ", with exit code " + code)
                            + ". See its output above; a test may have called System.exit. Nothing was saved.",
                    cause);
        }
    }

    /** Returns the test phase up to Surefire's last execution, since what comes before one may prepare for it. */
    private List<MojoExecution> plan() throws MojoFailureException {
        Plugin surefire = project.getPlugin(SUREFIRE);
        if (surefire != null
                && surefire.getVersion() != null
                && new ComparableVersion(surefire.getVersion()).compareTo(OLDEST) < 0) {
            surefire.setVersion(STAND_IN);
            surefire.setDependencies(new ArrayList<>(surefire.getDependencies().stream()
                    .filter(dependency -> !dependency.getArtifactId().contains("surefire"))
                    .toList()));
        }
        List<MojoExecution> phase = executionsOf("test").stream()
                .filter(execution -> "test".equals(execution.getLifecyclePhase()))
                // A goal that is bound to the phase would call itself.
                .filter(execution -> !execution.getPlugin().getKey().equals(WHIRLED))
                .toList();
        if (phase.stream().noneMatch(SurefireInvoker::isSurefire)) {
            // The project has taken its tests out of the phase, which is one more way to skip them.
            phase = executionsOf(
                    SUREFIRE + ":" + (surefire == null ? STAND_IN : surefire.getVersion()) + ":test@default-test");
        }
        int least = phase.stream()
                .filter(SurefireInvoker::isSurefire)
                .mapToInt(this::skipping)
                .min()
                .orElse(0);
        List<MojoExecution> plan = new ArrayList<>(phase.stream()
                .filter(execution -> !isSurefire(execution) || skipping(execution) == least)
                .toList());
        while (!isSurefire(plan.get(plan.size() - 1))) {
            plan.remove(plan.size() - 1);
        }
        return plan;
    }

    private List<MojoExecution> executionsOf(String task) throws MojoFailureException {
        try {
            return lifecycle.calculateExecutionPlan(session, task).getMojoExecutions();
        } catch (Exception e) { // It declares ten kinds.
            throw new MojoFailureException(
                    "Cannot plan the tests of " + project.getArtifactId() + ": " + e.getMessage(), e);
        }
    }

    /**
     * Tells how firmly an execution is skipped: not, by a property, or by its own settings. A goal is a request for
     * tests, so where all are skipped it runs those that the least effort would turn on.
     */
    private int skipping(MojoExecution execution) {
        int firmest = 0;
        for (String name : SKIPS) {
            if (valueOf(execution, name).equalsIgnoreCase("true")) {
                boolean byProperty =
                        execution.getConfiguration().getChild(name).getValue().startsWith("${");
                firmest = Math.max(firmest, byProperty ? 1 : name.equals("skip") ? 3 : 2);
            }
        }
        return firmest;
    }

    /** Returns a setting of an execution, or nothing. */
    private String valueOf(MojoExecution execution, String name) {
        Xpp3Dom setting = execution.getConfiguration().getChild(name);
        try {
            if (setting == null) {
                return "";
            }
            PluginParameterExpressionEvaluator evaluator = new PluginParameterExpressionEvaluator(session, execution);
            Object value = evaluator.evaluate(setting.getValue());
            return Objects.toString(
                    value != null ? value : evaluator.evaluate(setting.getAttribute("default-value")), "");
        } catch (ExpressionEvaluationException e) {
            return ""; // Surefire will meet it too, and say so.
        }
    }

    /** Changes how Surefire reports, and nothing of what it runs or how. */
    private void configure(MojoExecution execution) {
        Xpp3Dom configuration = new Xpp3Dom(execution.getConfiguration());
        Map<String, String> settings = new HashMap<>(Map.of(
                "skipAfterFailureCount", "0",
                "useFile", "true",
                // No screen fails a test here, so these reports must not pass for those of mvn test.
                "reportsDirectory", goal.folder.resolve("reports").toString(),
                "redirectTestOutputToFile", "false"));
        for (String off : List.of("failIfNoTests", "failIfNoSpecifiedTests", "testFailureIgnore", "printSummary")) {
            settings.put(off, "false");
        }
        if (skipping(execution) > 0) {
            SKIPS.forEach(skip -> settings.put(skip, "false"));
        }
        if (valueOf(execution, "runOrder").matches("(?i).*(failedfirst|balanced).*")) {
            // These go by a file of earlier runs with the same settings. A goal has none, and would leave a new one.
            settings.put("runOrder", "filesystem");
        }
        settings.keySet()
                .retainAll(execution.getMojoDescriptor().getParameterMap().keySet());
        settings.forEach((name, value) -> child(configuration, name).setValue(value));
        child(child(configuration, "systemPropertyVariables"), GoalFolder.PROPERTY)
                .setValue(goal.folder.toString());
        execution.setConfiguration(configuration);
    }

    private static Xpp3Dom child(Xpp3Dom parent, String name) {
        if (parent.getChild(name) == null) {
            parent.addChild(new Xpp3Dom(name));
        }
        return parent.getChild(name);
    }

    private static boolean isSurefire(MojoExecution execution) {
        return execution.getPlugin().getKey().equals(SUREFIRE)
                && execution.getGoal().equals("test");
    }
}
