package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.store.Switches;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.lifecycle.internal.LifecycleDependencyResolver;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What all goals share. Each runs once for the whole build, so that a review or a summary covers every module. */
@SuppressWarnings({"NullAway.Init", "deprecation"}) // Maven injects the fields; @Component needs no index to do so.
abstract class WhirledMojo extends AbstractMojo {
    private static final Set<String> TEST_SCOPES = Set.of("compile", "provided", "runtime", "system", "test");

    /** Does nothing. As a property of one module, leaves that module out. */
    @Parameter(property = "whirled.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Component
    ToolchainManager toolchains;

    @Component
    LifecycleExecutor lifecycle;

    @Component
    LifecycleDependencyResolver resolver;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            checkSwitches();
            if (skip) {
                getLog().info("Skipped, because whirled.skip is set.");
                return;
            }
            compileTheOtherModules();
            perform();
        } catch (ToolException | IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    abstract void perform() throws IOException, MojoFailureException;

    /** Returns the modules of this build as they are once compiled. */
    final List<MavenProject> modules() {
        return session.getProjects().stream()
                .filter(module -> !isBoundToAPhase()
                        || execution.getMojoDescriptor().getExecutePhase() == null
                        || isForked(module))
                .filter(module ->
                        !Switches.isOn("whirled.skip", module.getProperties().getProperty("whirled.skip")))
                .toList();
    }

    /** Returns the {@code java} of a module's toolchain, or null where it has none. */
    final @Nullable String toolchainJava(MavenProject module) {
        Toolchain jdk = toolchains.getToolchainFromBuildContext("jdk", sessionOf(module));
        return jdk == null ? null : jdk.findTool("java");
    }

    final MavenSession sessionOf(MavenProject module) {
        MavenSession own = session.clone();
        own.setCurrentProject(module);
        return own;
    }

    final ColorChoice colorChoice() {
        return ColorChoice.of(session);
    }

    /**
     * Maven 3.9 and later compile and resolve only the first project and its submodules for a goal like this, whichever
     * others were selected. A goal that is bound to a phase leaves those to their own turn.
     */
    private void compileTheOtherModules() throws MojoFailureException {
        String phase = execution.getMojoDescriptor().getExecutePhase();
        for (MavenProject module : session.getProjects()) {
            if (phase == null || isBoundToAPhase() || isForked(module)) {
                continue;
            }
            MavenSession own = sessionOf(module);
            try {
                MojoExecution fork = new MojoExecution(execution.getMojoDescriptor(), execution.getExecutionId());
                fork.setForkedExecutions(
                        keyOf(module),
                        lifecycle.calculateExecutionPlan(own, phase).getMojoExecutions());
                lifecycle.executeForkedExecutions(fork, own);
                resolver.resolveProjectDependencies(module, TEST_SCOPES, TEST_SCOPES, own, false, Set.of());
                module.setArtifactFilter(artifact -> true);
            } catch (Exception e) { // They declare a dozen kinds.
                throw new MojoFailureException("Cannot build " + module.getArtifactId() + ": " + e.getMessage(), e);
            }
        }
    }

    private boolean isBoundToAPhase() {
        return execution.getLifecyclePhase() != null;
    }

    private boolean isForked(MavenProject module) {
        return execution.getForkedExecutions().containsKey(keyOf(module));
    }

    private static String keyOf(MavenProject module) {
        return module.getGroupId() + ":" + module.getArtifactId() + ":" + module.getVersion();
    }

    /** Maven reads any word but true as false, and so would take dryRun=yes for leave to delete. */
    private void checkSwitches() throws MojoExecutionException {
        PluginParameterExpressionEvaluator evaluator = new PluginParameterExpressionEvaluator(session, execution);
        for (var parameter : execution.getMojoDescriptor().getParameters()) {
            Xpp3Dom setting = execution.getConfiguration().getChild(parameter.getName());
            if (parameter.getType().equals("boolean") && setting != null) {
                try {
                    Object value = evaluator.evaluate(setting.getValue());
                    Switches.isOn("whirled." + parameter.getName(), value == null ? null : value.toString());
                } catch (ExpressionEvaluationException e) {
                    throw new MojoExecutionException(e.getMessage(), e);
                }
            }
        }
    }
}
